vendor: EndRun
description: Tempus and Unison time servers
enterprises: [13827]
objects:
  TEMPUSLXUNISON-MIB:
    cntpVersion: 1.3.6.1.4.1.13827.5.0.11
    gntpVersion: 1.3.6.1.4.1.13827.6.0.11
device:
  model: match(gntpVersion ?? cntpVersion, '^(.+?) v ')
  version: match(gntpVersion ?? cntpVersion, ' v (\S+)')
