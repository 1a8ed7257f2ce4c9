# The full image has the compiler that nodejieba needs where it has no prebuilt addon.
FROM node:24-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dictionaries dictionaries
COPY --from=build /app/dist dist
COPY --from=build /app/views views
COPY --from=build /app/static static
RUN ln -s /app/dist/cli/main.js /usr/local/bin/onefold && install -d -o node -g node /data
ENV NODE_ENV=production ONEFOLD_DATA_DIR=/data ONEFOLD_SERVER_HOST=0.0.0.0
USER node
VOLUME /data
EXPOSE 8080
HEALTHCHECK CMD ["node", "-e", "const { ONEFOLD_SERVER_PORT: port = 8080, ONEFOLD_SERVER_BASE_PATH: base = '/' } = process.env; fetch(`http://127.0.0.1:${port}${base.replace(/[/]?$/, '/')}healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["onefold"]
CMD ["serve"]
