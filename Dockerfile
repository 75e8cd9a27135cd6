FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
# Installing builds the bundles and the dashboard.
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts && rm -rf .next/cache

FROM node:24-bookworm-slim
ENV NODE_ENV=production
COPY --from=build --chown=node:node /app /app
RUN ln -s /app/bin/treefront.js /usr/local/bin/treefront && install -d -o node -g node /data
USER node
# Without DATABASE_URL, the embedded Postgres keeps its files in /data/.treefront.
WORKDIR /data
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["treefront"]
CMD ["serve", "--host", "0.0.0.0"]
