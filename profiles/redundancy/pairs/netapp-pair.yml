vendor: NetApp
description: Controllers in a pair
mib_only: true
enterprises: [789]
objects:
  NETAPP-MIB:
    cfSettings: 1.3.6.1.4.1.789.1.2.3.1
    cfState: 1.3.6.1.4.1.789.1.2.3.2
    cfPartnerStatus: 1.3.6.1.4.1.789.1.2.3.4
    cfPartnerName: 1.3.6.1.4.1.789.1.2.3.6
    haNodeName: 1.3.6.1.4.1.789.1.21.2.1.1
    haSettings: 1.3.6.1.4.1.789.1.21.2.1.3
    haState: 1.3.6.1.4.1.789.1.21.2.1.4
readings:
  # A controller that cannot take over leaves its partner without cover.
  - kind: ha_member
    value: haState
    name: haNodeName
    disabled: oneOf(haSettings, 1, 3)
    ok: [canTakeover(2), cannotTakeover(3), takeover(4), partialGiveback(5)]
    failed: [dead(1)]
    values: { in_sync: haState != 3 }
  - kind: ha_member
    value: cfPartnerStatus
    name: cfPartnerName ?? 'peer'
    disabled: oneOf(cfSettings, 1, 3)
    ok: [ok(2)]
    failed: [maybeDown(1), dead(3)]
    values: { in_sync: cfState != 3 }
    fallback: true
