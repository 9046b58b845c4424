format: 1
topic: product
title: The particulars that fill the draft declarations

inputs:
  declaration_number: {label: number of the declaration, type: text}
  address: {label: address of the manufacturer, type: text}
  authorised_representative: {label: name and address of the authorised representative, type: text}
  model: {label: type or model, type: text}
  serial_number: {label: batch or serial number, type: text}
  year: {label: year, type: text, help: Of manufacture. For a lift it is that of installation.}
  standards:
    label: standards and specifications applied, with their dates
    type: text
    help: Where one is applied in part, name the parts.
  other_legislation: {label: "other Union acts that apply, with their publication references, or none", type: text}
  notified_body: {label: "name, address and number of the notified body", type: text}
  certificate: {label: kind and number of the certificate, type: text}
  ped_notified_body:
    label: name, address and number of the notified body for the pressure equipment
    type: text
    help: Only where it is not the notified_body.
  ped_certificate:
    label: kind and number of the certificate for the pressure equipment
    type: text
    help: Only where it is not the certificate.
  ped_module:
    label: module followed
    help: For all the pressure equipment that is not bought in, and for its assemblies. One of a higher category is allowed too.
    # By the highest category that each serves, as rules find them by their order.
    values:
      [B(design), A, A2, D1, E1, B(design)+D, B(design)+F, B(production)+E, B(production)+C2, H,
       B(production)+D, B(production)+F, G, H1]
  simple_vessel_module: {label: modules followed for the simple pressure vessels, values: [B+C, B+C1, B+C2]}
  simple_vessel_notified_body: {label: name and number of the notified body for the simple pressure vessels, type: text}
  simple_vessel_certificate: {label: kind and number of the certificates for the simple pressure vessels, type: text}
  file_compiler: {label: name and address of a person established in the Union, type: text, help: Who may compile the file.}
  requirements_met: {label: numbers of the requirements, type: text, help: Those that partly completed machinery fulfils.}
  transmission: {label: method of transmission, type: text, help: How the authorities get information on partly completed machinery.}
  installer: {label: business name and address of the installer, type: text, help: Of a lift.}
  installed_at: {label: address where it is installed, type: text}
  place: {label: place, type: text, help: Where the declaration is signed.}
  signatory: {label: name and function of the signatory, type: text}
