/** How every message about a missing MIB ends. */
export const WHERE_TO_GET_MIBS =
  "vendors offer theirs beside their firmware, and Debian's snmp-mibs-downloader has the standard ones";
