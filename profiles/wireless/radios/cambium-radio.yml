vendor: Cambium
description: PTP and cnWave links, and ePMP and PMP subscriber modules
enterprises: [17713, 161]
objects:
  CAMBIUM-PMP80211-MIB:
    cambiumSTADLRSSI: 1.3.6.1.4.1.17713.21.1.2.3
    cambiumSTADLSNR: 1.3.6.1.4.1.17713.21.1.2.18
  WHISP-SM-MIB:
    radioDbmInt: 1.3.6.1.4.1.161.19.3.2.2.21
    signalToNoiseRatioSMVertical: 1.3.6.1.4.1.161.19.3.2.2.95
    signalToNoiseRatioSMHorizontal: 1.3.6.1.4.1.161.19.3.2.2.106
  TERRAGRAPH-RADIO-MIB:
    remoteMacAddr: 1.3.6.1.4.1.17713.60.1.1.1.4
    snr: 1.3.6.1.4.1.17713.60.1.1.1.6
    rssi: 1.3.6.1.4.1.17713.60.1.1.1.7
  CAMBIUM-PTP670-MIB:
    receivePowerLinked: 1.3.6.1.4.1.17713.11.12.2
    rawReceivePowerLinked: 1.3.6.1.4.1.17713.11.12.12
  CAMBIUM-PTP250-MIB:
    receivePower: 1.3.6.1.4.1.17713.250.5.1
    noiseFloor: 1.3.6.1.4.1.17713.250.5.15
  # The MIBs of the other PTP products use the same names.
  ptp500Power: 1.3.6.1.4.1.17713.5.12.1
  ptp600Power: 1.3.6.1.4.1.17713.6.12.1
  ptp650Power: 1.3.6.1.4.1.17713.7.12.2
  ptp650RawPower: 1.3.6.1.4.1.17713.7.12.12
  ptp800Power: 1.3.6.1.4.1.17713.8.12.1
readings:
  - kind: radio
    values:
      signal: >-
        except(receivePower ?? ptp500Power ?? ptp600Power ?? ptp650Power ?? ptp650RawPower ?? receivePowerLinked
        ?? rawReceivePowerLinked ?? ptp800Power, 0) / 10
      noise: except(noiseFloor, 0) / 10
  - { kind: radio, values: { signal: "except(cambiumSTADLRSSI, 0)", snr: "except(cambiumSTADLSNR, 0)" } }
  - { kind: radio, values: { signal: "except(radioDbmInt, 0)" } }
  - { kind: radio, name: Vertical, values: { snr: "except(signalToNoiseRatioSMVertical, 0)" } }
  - { kind: radio, name: Horizontal, values: { snr: "except(signalToNoiseRatioSMHorizontal, 0)" } }
  - { kind: radio, name: mac(remoteMacAddr), values: { signal: "except(rssi, 0)", snr: snr } }
