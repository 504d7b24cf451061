vendor: Cambium
description: cnPilot access points
mib_only: true
enterprises: [17713]
objects:
  CAMBIUM-MIB:
    cambiumRadioNumClients: 1.3.6.1.4.1.17713.22.1.2.1.5
    cambiumRadioState: 1.3.6.1.4.1.17713.22.1.2.1.13
    cambiumRadioNoiseFloor: 1.3.6.1.4.1.17713.22.1.2.1.16
    cambiumRadioAirtime: 1.3.6.1.4.1.17713.22.1.2.1.18
let:
  isOff: matches(cambiumRadioState, '(?i)off')
readings:
  - kind: access_point_radio
    unless: isOff
    name: sysName ?? 'AP'
    labels: { radio: index }
    values: { clients: cambiumRadioNumClients, utilization: cambiumRadioAirtime / 100 }
  - {
      kind: radio,
      unless: isOff,
      name: index,
      labels: { ap: sysName },
      values: { noise: "except(number(cambiumRadioNoiseFloor), 0)" },
    }
