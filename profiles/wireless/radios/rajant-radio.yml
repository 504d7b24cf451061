vendor: Rajant
description: BreadCrumb
mib_only: true
enterprises: [34861]
objects:
  RAJANT-CORPORATION-MIB:
    wlan0noise: 1.3.6.1.4.1.34861.3.1.3
    wlan1noise: 1.3.6.1.4.1.34861.3.2.3
    wlan2noise: 1.3.6.1.4.1.34861.3.3.3
    wlan3noise: 1.3.6.1.4.1.34861.3.4.3
readings:
  - { kind: radio, name: "'wlan0'", values: { noise: "except(wlan0noise, 0)" } }
  - { kind: radio, name: "'wlan1'", values: { noise: "except(wlan1noise, 0)" } }
  - { kind: radio, name: "'wlan2'", values: { noise: "except(wlan2noise, 0)" } }
  - { kind: radio, name: "'wlan3'", values: { noise: "except(wlan3noise, 0)" } }
