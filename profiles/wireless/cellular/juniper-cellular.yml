vendor: Juniper
description: LTE modules of SRX
mib_only: true
enterprises: [2636]
objects:
  JUNIPER-WIRELESS-WAN-MIB:
    jnxWirelessWANNetworkInfoRSRP: 1.3.6.1.4.1.2636.3.87.1.1.1.1.32
    jnxWirelessWANNetworkInfoSINR: 1.3.6.1.4.1.2636.3.87.1.1.1.1.34
    jnxWirelessWANNetworkInfoRSSI: 1.3.6.1.4.1.2636.3.87.1.1.1.1.37
readings:
  - kind: radio
    when: jnxWirelessWANNetworkInfoRSSI < 0
    name: portName
    values:
      signal: jnxWirelessWANNetworkInfoRSSI
      rsrp: except(number(jnxWirelessWANNetworkInfoRSRP), 0)
      snr: jnxWirelessWANNetworkInfoSINR
