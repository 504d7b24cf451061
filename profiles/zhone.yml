vendor: Zhone
description: MXK and MALC access platforms
enterprises: [5504]
objects:
  ZHONE-CARD-RESOURCES-MIB:
    cardAdminStatus: 1.3.6.1.4.1.5504.3.3.1.1.8
    cardOperStatus: 1.3.6.1.4.1.5504.3.3.1.1.9
    cardAvailMem: 1.3.6.1.4.1.5504.3.3.3.1.2
    cardTotalMem: 1.3.6.1.4.1.5504.3.3.3.1.3
    cardProcessorUsage: 1.3.6.1.4.1.5504.3.3.3.1.5
readings:
  - { kind: cpu, value: cardProcessorUsage / 100, name: "'Card ' + index" }
  - { kind: memory, total: cardTotalMem * 1024, free: cardAvailMem * 1024, name: "'Card ' + index" }
  - kind: enclosure_status
    value: cardOperStatus
    name: "'Card ' + index"
    disabled: cardAdminStatus != 1
    ok: [operating(2)]
    failed: [nonoperating(3)]
    left_out: [unknown(1), maintenance(4)]
