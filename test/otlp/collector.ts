/** An OTLP receiver on loopback, for any of the three protocols. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { decode, encode, logsOf, pushesOf } from './wire.ts';

export const PROTOCOLS = ['http/protobuf', 'http/json', 'grpc'] as const;

/** By default a success. `status` is HTTP's or gRPC's, as fits the protocol. */
interface Answer {
  status?: number;
  message?: string;
  /** Over HTTP: the content type, if not the request's. */
  type?: string;
  waitSeconds?: number;
  partialSuccess?: { rejectedDataPoints: number; errorMessage: string };
  hang?: boolean;
  /** Over HTTP: the part of the response that comes a byte at a time, without end. */
  trickle?: 'head' | 'body';
}

const GRPC_PATHS = {
  '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export': 'metrics',
  '/opentelemetry.proto.collector.logs.v1.LogsService/Export': 'logs',
};
/** What the OpenTelemetry Collector takes by default. */
const LARGEST_GRPC_MESSAGE = 4 * 2 ** 20;

export async function startCollector(protocol: string = PROTOCOLS[0], { port = 0, tls = undefined } = {}) {
  const isGrpc = protocol === 'grpc';
  const sockets = new Set();
  const createGrpc = tls ? http2.createSecureServer : http2.createServer;
  const server = (isGrpc ? createGrpc : (tls ? https : http).createServer)(tls ?? {}, (request, response) => {
    buffer(request).then(
      (body) => (isGrpc ? serveGrpc : serveHttp)(request, body, response),
      () => undefined,
    );
  });
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;

  const collector = {
    url,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: url, OTEL_EXPORTER_OTLP_PROTOCOL: protocol },
    /** Every request, accepted or not. */
    requests: [],
    pushes: [],
    logs: [],
    answer: (): Answer => ({}),
    of: (instance: string) =>
      collector.pushes.filter(({ resource }) => resource['service.instance.id'] === instance),
    ofExporter: () => collector.pushes.filter(({ resource }) => 'service.version' in resource),
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };

  function receive(
    { url: path, headers },
    signal: string,
    message,
    compressed: boolean,
    given?: Answer,
  ): Answer {
    const answer = given ?? collector.answer();
    const pushes = signal === 'metrics' ? pushesOf(message) : [];
    collector.requests.push({ path, headers, compressed, pushes, at: performance.now() });
    if (answer.status || answer.hang) return answer;
    collector.pushes.push(...pushes);
    if (signal === 'logs') collector.logs.push(...logsOf(message));
    return answer;
  }

  function serveHttp(request, body: Buffer, response) {
    const isJson = protocol === 'http/json';
    const type = isJson ? 'application/json' : 'application/x-protobuf';
    assert.equal(request.headers['content-type'], type);
    const signal = request.url.includes('logs') ? 'logs' : 'metrics';
    const compressed = request.headers['content-encoding'] === 'gzip';
    const bytes = compressed ? gunzipSync(body) : body;
    const decoded = isJson ? JSON.parse(bytes.toString()) : decode(signal, bytes);
    const {
      status = 200,
      message,
      waitSeconds,
      partialSuccess,
      hang,
      trickle,
      type: answerType = type,
    } = receive(request, signal, decoded, compressed);
    if (hang) return;
    if (trickle) {
      const { socket } = request;
      socket.write(`HTTP/1.1 ${status} Slow\r\n${trickle === 'head' ? 'x-padding: ' : '\r\n'}`);
      const timer = setInterval(() => socket.write(' '), 20);
      socket.on('close', () => clearInterval(timer));
      return;
    }
    response.writeHead(status, {
      'content-type': answerType,
      ...(waitSeconds >= 0 && { 'retry-after': waitSeconds }),
    });
    response.end(
      message ?? (isJson ? JSON.stringify({ partialSuccess }) : encode('Response', { partialSuccess })),
    );
  }

  function serveGrpc(request, frame: Buffer, response) {
    const signal = GRPC_PATHS[request.url];
    if (frame.length === 0) return;
    assert.equal(frame.readUInt32BE(1), frame.length - 5);
    const compressed = frame[0] === 1;
    const bytes = compressed ? gunzipSync(frame.subarray(5)) : frame.subarray(5);
    const tooLarge = bytes.length > LARGEST_GRPC_MESSAGE ? { status: 8 } : undefined;
    const answer = receive(request, signal, decode(signal, bytes), compressed, tooLarge);
    const { status = 0, message = '', waitSeconds, partialSuccess, hang } = answer;
    if (hang) return;
    const retryInfo = {
      typeUrl: 'type.googleapis.com/google.rpc.RetryInfo',
      value: { retryDelay: { seconds: waitSeconds } },
    };
    const details = encode('Status', { code: status, message, details: waitSeconds ? [retryInfo] : [] });
    const reply = encode('Response', { partialSuccess });
    const prefix = Buffer.alloc(5);
    prefix.writeUInt32BE(reply.length, 1);
    response.writeHead(200, { 'content-type': 'application/grpc' });
    response.addTrailers({
      'grpc-status': status,
      'grpc-message': encodeURI(message),
      'grpc-status-details-bin': details.toString('base64'),
    });
    response.end(status ? '' : Buffer.concat([prefix, reply]));
  }

  return collector;
}
