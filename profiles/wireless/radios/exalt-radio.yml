vendor: Exalt
description: ExtendAir and ExploreAir
mib_only: true
enterprises: [25651]
objects:
  ExaltComProducts:
    locCurrentRSL: 1.3.6.1.4.1.25651.1.2.4.3.1.3
    remCurrentRSL: 1.3.6.1.4.1.25651.1.2.4.3.2.3
readings:
  - { kind: radio, values: { signal: "except(locCurrentRSL, 0)" } }
  - { kind: radio, name: Far end, values: { signal: "except(remCurrentRSL, 0)" } }
