description: The kinds of reading of module=vpn
kinds:
  vpn_tunnel:
    module: vpn
    noun: Tunnel
    labels: [tunnel]
    name_label: tunnel
    metrics:
      value: { name: vpn_tunnel_up, help: Whether a VPN tunnel is up., states: binary }
      received_bytes: &bytes
        name: vpn_tunnel_bytes_total
        help: The traffic through a VPN tunnel.
        fixed_labels: { direction: receive }
      transmitted_bytes: { <<: *bytes, fixed_labels: { direction: transmit } }
    info: { name: vpn_tunnel_info, help: The far end of a VPN tunnel., labels: [peer] }
  vpn_users:
    module: vpn
    noun: Users
    labels: [service]
    name_label: service
    metrics:
      value: { name: vpn_users, help: Remote users that are connected., range: [0, 1e7] }
