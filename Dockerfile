FROM rust:1.95-slim-bookworm AS rust

FROM node:26-bookworm AS build
COPY --from=rust /usr/local/rustup/toolchains /opt/toolchains
RUN ln -s /opt/toolchains/*/bin/rustc /usr/local/bin/rustc
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev
# The set is outside /data, so that a new image brings the one that its own rustc built.
RUN OUTLIVES_CRATES_BUILD=/opt/crates node dist/src/cli.js crates && rm -rf /opt/crates/default/cargo

# The same Node as above, since SQLite's binding is built for one major version.
FROM node:26-bookworm-slim
# A check links nothing, so the toolchain needs no C compiler beside it.
COPY --from=rust /usr/local/rustup/toolchains /opt/toolchains
RUN ln -s /opt/toolchains/*/bin/rustc /usr/local/bin/rustc \
  && apt-get update && apt-get install -y --no-install-recommends bubblewrap ca-certificates \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data
COPY --from=build /app /app
COPY --from=build /opt/crates /opt/crates
RUN chmod +x /app/dist/src/cli.js && ln -s /app/dist/src/cli.js /usr/local/bin/outlives
USER node
WORKDIR /data
ENV OUTLIVES_DB=/data/outlives.db OUTLIVES_CRATES_BUILD=/opt/crates
VOLUME /data
HEALTHCHECK --interval=30s --start-period=60s CMD ["outlives", "health"]
ENTRYPOINT ["outlives"]
CMD ["serve"]
