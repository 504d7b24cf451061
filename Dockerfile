FROM node:24-slim AS build
WORKDIR /build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# The image holds what the package holds, with the production dependencies of the lock file.
RUN npm pack --silent \
    && tar -xzf mibmeter-*.tgz \
    && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
    && mv node_modules package/

FROM node:24-slim
LABEL org.opencontainers.image.title="mibmeter" \
      org.opencontainers.image.description="SNMP exporter for Prometheus and OpenTelemetry" \
      org.opencontainers.image.licenses="Apache-2.0"
COPY --from=build /build/package /opt/mibmeter
RUN chmod 755 /opt/mibmeter/dist/cli/main.js \
    && ln -s /opt/mibmeter/dist/cli/main.js /usr/local/bin/mibmeter \
    && install -d -o 65532 -g 65532 /var/lib/mibmeter \
    && mkdir /etc/mibmeter \
    && ln -s /etc/snmp_exporter/snmp.yml /etc/mibmeter/snmp.yml
ENV NODE_ENV=production \
    MIBMETER_STORAGE_PATH=/var/lib/mibmeter \
    MIBMETER_WEB_LISTEN_ADDRESS=:9116
# A modules.yml or snmp.yml that is mounted here is read with no flag.
# Through the link above, so is an snmp.yml that is mounted where snmp_exporter's image has it.
WORKDIR /etc/mibmeter
USER 65532:65532
VOLUME /var/lib/mibmeter
EXPOSE 9116
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
    CMD ["node", "/opt/mibmeter/dist/cli/health-check.js"]
ENTRYPOINT ["mibmeter"]
