vendor: Ubiquiti
description: airMAX and airFiber
enterprises: [41112]
objects:
  UBNT-AirMAX-MIB:
    ubntWlStatSignal: 1.3.6.1.4.1.41112.1.4.5.1.5
    ubntWlStatNoiseFloor: 1.3.6.1.4.1.41112.1.4.5.1.8
    ubntWlStatStaCount: 1.3.6.1.4.1.41112.1.4.5.1.15
  UBNT-AirFIBER-MIB:
    rxPower0: 1.3.6.1.4.1.41112.1.3.2.1.11
    rxPower0Valid: 1.3.6.1.4.1.41112.1.3.2.1.12
    rxPower1: 1.3.6.1.4.1.41112.1.3.2.1.14
    rxPower1Valid: 1.3.6.1.4.1.41112.1.3.2.1.15
  UBNT-AFLTU-MIB:
    afLTUStaRxPower0: 1.3.6.1.4.1.41112.1.10.1.4.1.5
    afLTUStaRxPower1: 1.3.6.1.4.1.41112.1.10.1.4.1.6
  UI-AF60-MIB:
    af60StaRSSI: 1.3.6.1.4.1.41112.1.11.1.3.1.3
    af60StaSNR: 1.3.6.1.4.1.41112.1.11.1.3.1.4
    af60StaRemoteRSSI: 1.3.6.1.4.1.41112.1.11.1.3.1.18
    af60StaRemoteSNR: 1.3.6.1.4.1.41112.1.11.1.3.1.19
indexes:
  - { station: PhysAddress48 }
readings:
  - kind: radio
    values:
      signal: "(ubntWlStatStaCount == 0 ?? false) ? '' : except(ubntWlStatSignal, 0)"
      noise: except(ubntWlStatNoiseFloor, 0)
  - { kind: radio, unless: rxPower0Valid == 2, name: Chain 0, values: { signal: "except(rxPower0, 0)" } }
  - { kind: radio, unless: rxPower1Valid == 2, name: Chain 1, values: { signal: "except(rxPower1, 0)" } }
  # With several stations, it is an access point, and they are its clients.
  - {
      kind: radio,
      when: count(afLTUStaRxPower0) == 1,
      name: Chain 0,
      values: { signal: "except(afLTUStaRxPower0, 0)" },
    }
  - {
      kind: radio,
      when: count(afLTUStaRxPower0) == 1,
      name: Chain 1,
      values: { signal: "except(afLTUStaRxPower1, 0)" },
    }
  - { kind: radio, name: station, values: { signal: "except(af60StaRSSI, 0)", snr: af60StaSNR } }
  - {
      kind: radio,
      name: station + ' far end',
      values: { signal: "except(af60StaRemoteRSSI, 0)", snr: af60StaRemoteSNR },
    }
