vendor: EndRun
description: Sonoma time servers
enterprises: [13827]
objects:
  SONOMA-MIB:
    cntpVersion: 1.3.6.1.4.1.13827.11.1.16
    gntpVersion: 1.3.6.1.4.1.13827.12.1.16
device:
  model: match(gntpVersion ?? cntpVersion, '^(.+?) v ')
  version: match(gntpVersion ?? cntpVersion, ' v (\S+)')
