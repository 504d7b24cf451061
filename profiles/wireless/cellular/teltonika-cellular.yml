vendor: Teltonika
description: RutOS routers
enterprises: [48690]
objects:
  TELTONIKA-MIB:
    signal: 1.3.6.1.4.1.48690.2.4
    sINR: 1.3.6.1.4.1.48690.2.22
    rSRP: 1.3.6.1.4.1.48690.2.23
  TELTONIKA-RUTX-MIB:
    mSignal: 1.3.6.1.4.1.48690.2.2.1.12
    mSINR: 1.3.6.1.4.1.48690.2.2.1.19
    mRSRP: 1.3.6.1.4.1.48690.2.2.1.20
readings:
  - {
      kind: radio,
      when: mSignal < 0,
      name: "'Modem ' + index",
      values: { signal: mSignal, rsrp: "except(number(mRSRP), 0)", snr: mSINR },
    }
  - {
      kind: radio,
      when: signal < 0,
      name: Modem,
      values: { signal: signal, rsrp: "except(number(rSRP), 0)", snr: sINR },
    }
