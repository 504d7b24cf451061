/** OTLP/gRPC. */
import { Client, compressionAlgorithms, credentials, Metadata, status } from '@grpc/grpc-js';
import { type Destination, hostAndPortOf, isGrpcTarget } from './destination.ts';
import { grpcFailureOf } from './grpc-failure.ts';
import { type Transport, USER_AGENT } from './transport.ts';

const METHODS = {
  metrics: '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export',
  logs: '/opentelemetry.proto.collector.logs.v1.LogsService/Export',
};

export function openTransport(destination: Destination): Transport {
  const metadata = new Metadata();
  for (const [name, value] of Object.entries(destination.headers)) metadata.set(name, value);
  let current: Client | undefined;
  const disconnect = (): void => {
    current?.close();
    current = undefined;
  };

  return {
    post: (body) =>
      new Promise((resolve) => {
        current ??= connect(destination);
        const client = current;
        client.makeUnaryRequest(
          METHODS[destination.signal],
          (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
          (bytes) => bytes,
          body,
          metadata,
          { deadline: Date.now() + destination.timeoutMillis },
          (error, response = Buffer.alloc(0)) => {
            // A channel that has lost its collector fails every call until a backoff of its own ends,
            // which takes up to two minutes. A new channel looks the name up and connects at once.
            const isLost = error?.code === status.UNAVAILABLE || error?.code === status.DEADLINE_EXCEEDED;
            if (isLost && client === current) disconnect();
            resolve(error ? grpcFailureOf(error) : { body: response });
          },
        );
      }),
    close: disconnect,
  };
}

function connect({ url, tls, compression, proxy }: Destination): Client {
  const server = proxy?.url ?? url;
  const address = isGrpcTarget(server) ? server.href : `dns:${hostAndPortOf(server)}`;
  const security = tls ? credentials.createSsl(tls.ca, tls.key, tls.cert) : credentials.createInsecure();
  return new Client(address, security, {
    'grpc.default_compression_algorithm': compressionAlgorithms[compression === 'gzip' ? 'gzip' : 'identity'],
    'grpc.primary_user_agent': USER_AGENT,
    // From the shared pool, it would get the old channel's connection, and that one's backoff.
    'grpc.use_local_subchannel_pool': 1,
    // The library's own choice of a proxy reads only the variables in lower case.
    'grpc.enable_http_proxy': 0,
    ...(proxy && {
      'grpc.http_connect_target': `dns:${proxy.collector}`,
      'grpc.default_authority': proxy.collector,
    }),
    ...(proxy?.login && { 'grpc.http_connect_creds': proxy.login }),
  });
}
