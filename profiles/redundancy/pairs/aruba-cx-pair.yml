vendor: Aruba
description: VSX pairs of AOS-CX, and MCLAG, which came before it
enterprises: [47196]
objects:
  ARUBAWIRED-VSX-MIB:
    arubaWiredVsxDeviceRole: 1.3.6.1.4.1.47196.4.1.1.3.7.1.4.1
    arubaWiredVsxIslOperState: 1.3.6.1.4.1.47196.4.1.1.3.7.2.1.1
    arubaWiredVsxKeepAliveOperState: 1.3.6.1.4.1.47196.4.1.1.3.7.2.2.1
  ARUBAWIRED-MCLAG-MIB:
    arubaWiredMclagIslPort: 1.3.6.1.4.1.47196.4.1.1.3.2.1.1.1
    arubaWiredMclagIslOperState: 1.3.6.1.4.1.47196.4.1.1.3.2.2.1.1
    arubaWiredMclagKeepAliveOperState: 1.3.6.1.4.1.47196.4.1.1.3.2.2.2.1
readings:
  # The peer lives while the link between the two is in sync, or it answers the keepalives.
  - kind: ha_member
    when: has(arubaWiredVsxIslOperState) && has(arubaWiredVsxKeepAliveOperState ?? arubaWiredVsxDeviceRole)
    value: arubaWiredVsxIslOperState == 3 || (oneOf(arubaWiredVsxKeepAliveOperState, 3, 4, 5) ?? false)
    disabled: arubaWiredVsxDeviceRole == 3
    name: "'peer'"
    values: { in_sync: arubaWiredVsxIslOperState == 3 }
  - kind: ha_member
    when: arubaWiredMclagIslPort > 0 && !has(arubaWiredVsxIslOperState)
    value: arubaWiredMclagIslOperState == 3 || (arubaWiredMclagKeepAliveOperState == 3 ?? false)
    name: "'peer'"
    values: { in_sync: arubaWiredMclagIslOperState == 3 }
    fallback: true
