# A server, Postgres and two workers. docs/running.md says how to set the two secrets.
x-treefront: &treefront
  build: .
  init: true
  restart: unless-stopped
  # Time for running sweeps to store what they have.
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy

x-database: &database
  DATABASE_URL: postgresql://treefront:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/treefront

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: treefront
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "treefront"]
      interval: 2s
      retries: 30

  server:
    <<: *treefront
    command: ["serve", "--host", "0.0.0.0", "--workers", "0"]
    environment:
      <<: *database
      TREEFRONT_TOKEN: ${TREEFRONT_TOKEN:?Set it in .env}
    ports:
      - "3000:3000"
    healthcheck:
      test:
        [
          "CMD",
          "node",
          "-e",
          "fetch('http://127.0.0.1:3000/api/health').then((answer) => process.exit(answer.ok ? 0 : 1))",
        ]
      interval: 10s
      start_period: 30s

  worker:
    <<: *treefront
    command: ["worker"]
    environment: *database
    deploy:
      replicas: 2

volumes:
  postgres:
