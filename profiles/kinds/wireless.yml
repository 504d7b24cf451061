description: The kinds of reading of module=wireless
kinds:
  access_point:
    module: wireless
    title: Access points
    noun: AP
    labels: [ap]
    name_label: ap
    metrics:
      value:
        { name: wireless_ap_up, help: Whether an access point has joined its controller., states: binary }
    # Its model and serial number are in the inventory, which is read less often.
    info:
      { name: wireless_ap_info, help: The state and address of an access point., labels: [state, address] }
  access_point_radio:
    module: wireless
    title: Access point radios
    noun: AP
    labels: [ap, radio]
    name_label: ap
    metrics:
      clients:
        { name: wireless_ap_clients, help: Clients that are connected to an access point., range: [0, 1e5] }
      utilization:
        name: wireless_ap_channel_utilization_ratio
        help: The share of time that a radio's channel is busy.
        range: [0, 1]
  radio:
    module: wireless
    title: Radios
    noun: Radio
    labels: [ap, radio]
    name_label: radio
    metrics:
      signal: { name: wireless_signal_dbm, help: The level that a radio receives., range: [-150, -1] }
      noise: { name: wireless_noise_dbm, help: The noise floor at a radio., range: [-150, -20] }
      snr: { name: wireless_snr_db, help: How far a radio's signal lies above the noise., range: [-30, 100] }
      rsrp:
        name: wireless_rsrp_dbm
        help: The level at which a modem receives the reference signal of its LTE or 5G cell.
        range: [-156, -30]
