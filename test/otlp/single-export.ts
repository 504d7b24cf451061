/** One request, and a sender for it, without an exporter around them. */
import assert from 'node:assert/strict';
import { ValueType } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { DataPointType } from '@opentelemetry/sdk-metrics';
import { METRIC_SERIALIZERS, senderOf } from '../../src/otlp/sender.ts';
import { pushSettingsOf } from '../../src/otlp/settings.ts';

const UP = {
  descriptor: { name: 'up', description: '', unit: '', valueType: ValueType.DOUBLE },
  dataPointType: DataPointType.GAUGE,
  dataPoints: [{ attributes: {}, startTime: [1, 0], endTime: [1, 0], value: 1 }],
};
export const REQUEST = {
  resource: resourceFromAttributes({ 'service.name': 'snmp' }),
  scopeMetrics: [{ scope: { name: 'test' }, metrics: [UP] }],
};

export function senderTo(env: object, onPartialSuccess = assert.fail) {
  const { destination } = pushSettingsOf(env, { warn: assert.fail }).metrics;
  return senderOf(destination, METRIC_SERIALIZERS, onPartialSuccess);
}
