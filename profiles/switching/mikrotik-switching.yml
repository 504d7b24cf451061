vendor: MikroTik
description: PoE ports
enterprises: [14988]
objects:
  MIKROTIK-MIB:
    mtxrPOEName: 1.3.6.1.4.1.14988.1.1.15.1.1.2
    mtxrPOEStatus: 1.3.6.1.4.1.14988.1.1.15.1.1.3
    mtxrPOEPower: 1.3.6.1.4.1.14988.1.1.15.1.1.6
readings:
  # A port reads as a short circuit whenever a device without PoE is plugged in, and SwOS gives 0 for no state.
  - kind: poe_port
    value: mtxrPOEStatus
    ok: [poweredOn(3)]
    failed:
      [
        overload(4),
        voltageTooLow(6),
        voltageTooHigh(9),
        controllerError(10),
        noValidPsu(13),
        lowVoltageTooLow(15),
      ]
    left_out:
      [
        0,
        disabled(1),
        waitingForLoad(2),
        shortCircuit(5),
        currentTooLow(7),
        powerReset(8),
        controllerUpgrade(11),
        poeInDetected(12),
        controllerInit(14),
      ]
    name: mtxrPOEName
  - { kind: poe_port_power, value: "except(mtxrPOEPower, 0) / 10", name: mtxrPOEName }
