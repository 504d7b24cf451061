vendor: Tachyon Networks
description: 60 GHz links
enterprises: [57344]
objects:
  TACHYON-MIB:
    wirelessPeerMac: 1.3.6.1.4.1.57344.1.2.6.1.1
    wirelessPeerRxPower: 1.3.6.1.4.1.57344.1.2.6.1.6
    wirelessPeerSnr: 1.3.6.1.4.1.57344.1.2.6.1.8
    wirelessPeerName: 1.3.6.1.4.1.57344.1.2.6.1.20
readings:
  - {
      kind: radio,
      name: wirelessPeerName ?? mac(wirelessPeerMac),
      values: { signal: "except(wirelessPeerRxPower, 0)", snr: wirelessPeerSnr },
    }
