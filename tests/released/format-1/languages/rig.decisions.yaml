# What people decided about this project. techfile writes it. Keep it with the project file.
format: 1
decisions_of: Test rig
project_file: rig.yaml

rows:
  general/lid:
    status: implemented
    accepted_by: Design engineer
    given_for:
      measures: en c1c5a148b6
      rating: matrix; serious, likely; serious, unlikely
      stated: a0eda63484

origins:
  environment/lightning:
    reason: Nur in Räumen.

documents:
  drawings:
    status: present
    given_for:
      required_by: 6c022488c2

translations:
  3f5222041e:
    language: de
    given_for:
      places: origins/environment/lightning/reason
      text: Nur in Räumen.
  9248acf9cd:
    seen:de: e43b07c48c
    seen:fi: 93b89b0c62
    given_for:
      places: name
      text: Test rig
  e876eefd60:
    de: Eine Stütze anbringen.
    fi: Asenna tuki.
    given_for:
      places: rows/general/lid/design
      text: Fit a stay.
