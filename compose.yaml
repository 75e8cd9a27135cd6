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

# A setting without a value takes that of .env, if it has one.
x-settings: &settings
  TREEFRONT_LOG:
  TREEFRONT_MAX_QUEUED:
  TREEFRONT_MAX_SECONDS:
  TREEFRONT_MAX_MEMORY_MB:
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
      <<: *settings
      TREEFRONT_TOKEN: ${TREEFRONT_TOKEN:?Set it in .env}
      TREEFRONT_PUBLIC_URL:
      TREEFRONT_TILES:
      TREEFRONT_TILES_ATTRIBUTION:
      TREEFRONT_MAX_READ_SECONDS:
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
    environment: *settings
    deploy:
      replicas: 2

volumes:
  postgres:
