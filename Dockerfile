# No container engine has run this file yet. See docs/deployment.md.
FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npx -y pnpm@10.34.9 pack --out /atbb.tgz

FROM node:24-slim
# The one install script fetches Node 24, which the image has.
RUN --mount=from=build,source=/atbb.tgz,target=/atbb.tgz \
    npm install --global --ignore-scripts /atbb.tgz \
    && npm cache clean --force \
    && install --directory --owner node --group node /data
USER node
# The forum's home. The embedding model is cached there too.
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0 HOME=/data
EXPOSE 3000
HEALTHCHECK --start-period=5m CMD ["node", "--eval", "fetch('http://127.0.0.1:3000/healthz').then((reply) => reply.json()).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["atbb"]
CMD ["serve"]
