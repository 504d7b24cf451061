vendor: Zhone
description: MXK and MALC access platforms
enterprises: [5504]
objects:
  ZHONE-CARD-RESOURCES-MIB:
    cardAvailMem: 1.3.6.1.4.1.5504.3.3.3.1.2
    cardTotalMem: 1.3.6.1.4.1.5504.3.3.3.1.3
    cardProcessorUsage: 1.3.6.1.4.1.5504.3.3.3.1.5
readings:
  - { kind: cpu, value: cardProcessorUsage / 100, name: "'Card ' + index" }
  - { kind: memory, total: cardTotalMem * 1024, free: cardAvailMem * 1024, name: "'Card ' + index" }
