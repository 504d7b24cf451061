vendor: Moxa
description: Transceivers of EDS-P510A and IKS-6726A switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.(86|116)$')
roots:
  - 1.3.6.1.4.1.8691.7.86
  - 1.3.6.1.4.1.8691.7.116
objects:
  MOXA-EDSP510A8POE-MIB:
    sfpTemperature: 1.3.6.1.4.1.8691.7.86.1.10.7.1.3
    sfpVoltage: 1.3.6.1.4.1.8691.7.86.1.10.7.1.4
    sfpTxPower: 1.3.6.1.4.1.8691.7.86.1.10.7.1.5
    sfpRXPower: 1.3.6.1.4.1.8691.7.86.1.10.7.1.6
readings:
  - &temperature { kind: temperature, value: sfpTemperature, interface: portName }
  - { <<: *temperature, kind: voltage, value: sfpVoltage }
  - { <<: *temperature, kind: optical_transmit, value: sfpTxPower }
  - { <<: *temperature, kind: optical_receive, value: sfpRXPower }
