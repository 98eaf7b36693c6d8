FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN npm run prepare && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 DATA_DIR=/data
WORKDIR /app
# The embedded PostgreSQL makes links among its own files when it first starts.
COPY --from=build --chown=node:node /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/examples/flows examples/flows
COPY --from=build /app/package.json /app/LICENSE ./
RUN install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Not through npm: SIGTERM must reach the server, so that it can finish the writes in flight.
ENTRYPOINT ["node", "dist/src/cli.js"]
CMD ["serve"]
