# Particulars of a certificate that no rule uses. They are kept, and shown in reports.
facts:
  port_of_registry:
    kind: text
    definition: The port of registry, as on the ship's certificates.
  net_tonnage:
    kind: text
    definition: The net tonnage, as on the international tonnage certificate.
  call_sign:
    kind: text
    definition: The distinctive number or letters, as on the ship's certificates.
    names: [distinctive number or letters, signal letters]
