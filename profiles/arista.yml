vendor: Arista
description: EOS switches
enterprises: [30065]
objects:
  ARISTA-ENTITY-SENSOR-MIB:
    aristaEntSensorThresholdLowWarning: 1.3.6.1.4.1.30065.3.12.1.1.1.1
    aristaEntSensorThresholdLowCritical: 1.3.6.1.4.1.30065.3.12.1.1.1.2
    aristaEntSensorThresholdHighWarning: 1.3.6.1.4.1.30065.3.12.1.1.1.3
    aristaEntSensorThresholdHighCritical: 1.3.6.1.4.1.30065.3.12.1.1.1.4
let:
  limitScale: 10 ** entityExponent
  lowCritical: except(aristaEntSensorThresholdLowCritical, -1000000000, 1000000000) * limitScale
  lowDegraded: except(aristaEntSensorThresholdLowWarning, -1000000000, 1000000000) * limitScale
  highDegraded: except(aristaEntSensorThresholdHighWarning, -1000000000, 1000000000) * limitScale
  highCritical: except(aristaEntSensorThresholdHighCritical, -1000000000, 1000000000) * limitScale
  port: match(entityName, ' for (Ethernet[\d/]+)')
device:
  model: match(sysDescr, 'running on an Arista Networks (\S+)')
  version: match(sysDescr, 'EOS version (\S+)')
readings:
  # These are the standard sensors, with Arista's limits and the ports' names.
  - &sensor
    kind: temperature
    value: entityValue
    name:
      [
        entityName,
        entityNameIn(entityParent),
        "entityNameIn(at(entityParent, entityParent))",
        entityNameDescribed,
      ]
    when: entPhySensorType == 8
    unless: entityUnavailable
    id: entityId
    interface: port
    limits:
      low_critical: lowCritical
      low_degraded: lowDegraded
      high_degraded: highDegraded
      high_critical: highCritical
  - &light
    <<: *sensor
    kind: optical_receive
    value: entityLight
    when: entPhySensorType == 6 && entityReceives
    limits:
      low_critical: fromMilliwatts(lowCritical * 1000)
      low_degraded: fromMilliwatts(lowDegraded * 1000)
      high_degraded: fromMilliwatts(highDegraded * 1000)
      high_critical: fromMilliwatts(highCritical * 1000)
  - { <<: *light, kind: optical_transmit, when: entPhySensorType == 6 && entityTransmits }
