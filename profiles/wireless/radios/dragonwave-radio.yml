vendor: DragonWave
description: Horizon and Harmony
enterprises: [7262]
objects:
  HORIZON-ODU-MIB:
    hzOduModem1ChannelizedRSL: 1.3.6.1.4.1.7262.2.2.5.1.2.4
    hzOduModem1SNR: 1.3.6.1.4.1.7262.2.2.5.1.2.8
  DRAGONWAVE-HORIZON-IDU-MIB:
    hzIduModemChannelizedRSL: 1.3.6.1.4.1.7262.2.3.5.2.2.1.4
    hzIduModemSNR: 1.3.6.1.4.1.7262.2.3.5.2.2.1.9
  DRAGONWAVE-HORIZON-QUANTUM-MIB:
    hzQtmModemChannelizedRSL: 1.3.6.1.4.1.7262.2.4.5.2.1.1.3
    hzQtmModemSNR: 1.3.6.1.4.1.7262.2.4.5.2.1.1.8
  DRAGONWAVE-HCP-MIB:
    hzCpModemChannelizedRSL: 1.3.6.1.4.1.7262.2.5.4.2.1.1.3
    hzCpModemSNR: 1.3.6.1.4.1.7262.2.5.4.2.1.1.8
  MWR-RADIO-MC-MIB:
    mwrEmcRadioRSL: 1.3.6.1.4.1.7262.4.5.12.203.1.1.5
    mwrEmcRadioSNR: 1.3.6.1.4.1.7262.4.5.12.203.1.1.7
let:
  level: hzOduModem1ChannelizedRSL ?? hzIduModemChannelizedRSL ?? hzQtmModemChannelizedRSL ?? hzCpModemChannelizedRSL ?? mwrEmcRadioRSL
readings:
  - kind: radio
    unless: level == 0
    values:
      signal: level / 10
      snr: (hzOduModem1SNR ?? hzIduModemSNR ?? hzQtmModemSNR ?? hzCpModemSNR ?? mwrEmcRadioSNR) / 10
