format: 1
topic: product
title: The particulars that fill the draft declarations

spellings:
  standards: {several: true}
  other_specifications: {several: true, wording: prose}
  other_legislation: {several: true, wording: prose}
  certificate: {wording: prose}
  ped_certificate: {wording: prose}
  simple_vessel_certificate: {wording: prose}
  transmission: {wording: prose}
  signatory: {wording: prose}
  model: {wording: name}
  address: {wording: name}
  authorised_representative: {wording: name}
  notified_body: {wording: name}
  ped_notified_body: {wording: name}
  type_certificate: {wording: name}
  type_notified_body: {wording: name}
  simple_vessel_notified_body: {wording: name}
  file_compiler: {wording: name}
  requirements_met: {wording: name}
  installer: {wording: name}
  installed_at: {wording: name}
  place: {wording: name}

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
    help: Such as EN ISO 12100:2010; EN 60204-1:2018. Each is looked up in the Official Journal. Where one is applied in part, name the parts.
  other_specifications:
    label: specifications from which no presumption of conformity is claimed
    type: text
    help: Such as a withdrawn edition or a national code. They are declared as such, and are not looked up.
  other_legislation: {label: "other Union acts that apply, with their publication references, or none", type: text}
  acts_ruled_out:
    label: other Union acts that do not apply
    type: list
    help: Those that techfile points out, and that you have found not to apply.
    values: [low_voltage, emc, radio, atex, rohs, outdoor_noise, cyber_resilience, batteries]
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
  type_certificate:
    label: number of the type or design examination certificate
    type: text
    help: Under module B or H1 of the Pressure Equipment Directive, beside the certificate or approval for production.
  type_notified_body:
    label: name, address and number of the notified body that examined the type
    type: text
    help: For pressure equipment or a model lift. Only where it is not the body for production or installation.
  lift_installation:
    label: how the installed lift is assessed
    help: Annex V, X or XII of the Lifts Directive. It follows the routes model_lift and quality_system.
    values: [final_inspection, product_quality, production_quality]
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
