vendor: Net-SNMP
description: OpenWrt and Asuswrt-Merlin, where snmpd is extended with noise-floor-INTERFACE and clients-INTERFACE
enterprises: [8072]
# Reading this table runs the host's scripts, so no other host is asked for it.
when: matches(sysDescr, '(?i)^Linux .*(OpenWrt|brcmarm)')
generic: true
objects:
  NET-SNMP-EXTEND-MIB:
    nsExtendOutput1Line: 1.3.6.1.4.1.8072.1.3.2.3.1.1
let:
  noiseOf: match(indexText(1), '^noise-floor-(.+)')
  # With no number, it is the total.
  clientsOf: match(indexText(1), '^clients-(.*\d.*)')
readings:
  - {
      kind: radio,
      when: has(noiseOf),
      name: noiseOf,
      labels: { ap: sysName },
      values: { noise: "except(number(nsExtendOutput1Line), 0)" },
    }
  - {
      kind: access_point_radio,
      when: has(clientsOf),
      name: sysName ?? 'AP',
      labels: { radio: clientsOf },
      values: { clients: nsExtendOutput1Line },
    }
