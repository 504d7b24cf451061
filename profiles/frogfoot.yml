vendor: Frogfoot
description: The small agent in radios from Ubiquiti, LigoWave and others
enterprises: [10002]
generic: true
objects:
  IEEE802dot11-MIB:
    dot11manufacturerName: 1.2.840.10036.3.1.2.1.2
    dot11manufacturerProductName: 1.2.840.10036.3.1.2.1.3
    dot11manufacturerProductVersion: 1.2.840.10036.3.1.2.1.4
  FROGFOOT-RESOURCES-MIB:
    memTotal: 1.3.6.1.4.1.10002.1.1.1.1.1
    memFree: 1.3.6.1.4.1.10002.1.1.1.1.2
    memBuffer: 1.3.6.1.4.1.10002.1.1.1.1.3
    memCache: 1.3.6.1.4.1.10002.1.1.1.1.4
    loadValue: 1.3.6.1.4.1.10002.1.1.1.4.2.1.3
device:
  vendor: ["pick(match(sysDescr, '^NFT'), 'NFT', 'LigoWave')", first(dot11manufacturerName)]
  model: ["match(sysDescr, '^NFT \\S+')", first(dot11manufacturerProductName)]
  version: ["match(sysDescr, '^NFT \\S+ v(\\S+)')", "match(first(dot11manufacturerProductVersion), 'v\\d.*')"]
readings:
  # The second row is the five-minute average. It passes 100 when work is waiting.
  - { kind: cpu, value: "(loadValue[2] > 100 ? 100 : loadValue[2]) / 100", fallback: true }
  - kind: memory
    total: memTotal * 1024
    free: (memFree + (memBuffer ?? 0) + (memCache ?? 0)) * 1024
    fallback: true
