# Canada and the EU.
# A quoted figure is as its source prints it, and must agree to its last digit or to 0.3 %.
# A plain number is calculated, and must agree to six digits.

- case: Distances from a base station in a controlled environment
  source: Nokia FXFC-01 compliance guide
  evaluation: { separation: 7 m, population: occupational, rules: ised }
  transmitters:
    uhf: { frequency: 420 MHz, power: 100 W, gain: 15 dBi }
    aws: { frequency: 1710 MHz, power: 100 W, gain: 17.6 dBi }
  simultaneous: none
  expect:
    ised:
      sources:
        uhf: { minimumDistance_cm: '436' }
        aws: { minimumDistance_cm: '414' }

- case: The e.i.r.p. exemption at the bottom of 902-928 MHz
  source: calculated from RSS-102 Issue 5, section 2.5.2, and Safety Code 6
  evaluation: { separation: 25 cm, rules: ised }
  transmitters:
    ism: { frequency: 902-928 MHz, power: 28 dBm, gain: 3 dBi }
  expect:
    ised:
      sources:
        ism:
          limit_mW_cm2: '0.27398'
          exemptions:
            eirp: { threshold_mW: '1370.4' }
          exempt: true
    verdict: complies

- case: The TME-4 with 7 dBi passes in the USA and exceeds in Canada
  source: calculated from Safety Code 6, Table 5
  evaluation: { separation: 20 cm, rules: [fcc, ised] }
  antennas:
    external: { gain: 7 dBi }
  radios:
    gsm:
      antennas: [external]
      modes:
        GSM 850: { band: GSM 850, power: 33 dBm, dutyCycle: 2/8 }
        GSM 1900: { band: GSM 1900, power: 30 dBm, dutyCycle: 2/8 }
  expect:
    fcc: { verdict: complies }
    ised: { verdict: exceeds, ratio: 1.93103 }
    verdict: exceeds

- case: Field strength of an LTE module at 20 cm
  source: HARDWARIO CHESTER report
  evaluation: { separation: 20 cm, rules: eu }
  transmitters:
    band1: { band: LTE B1, eirp: 27.5 dBm }
    band28: { band: LTE B28, eirp: 27.5 dBm }
  simultaneous: none
  expect:
    eu:
      sources:
        band1: { field_V_m: '20.54', fieldLimit_V_m: '60.25' }
        band28: { fieldLimit_V_m: '36.46' }

- case: A Bluetooth module under the low-power exclusion
  source: RedBear nRF52832 report
  evaluation: { separation: 5 mm, rules: eu }
  transmitters:
    ble: { frequency: 2480 MHz, power: -2.64 dBm, gain: 0 dBi }
  expect:
    eu:
      sources:
        ble:
          exemptions:
            lowPower: { value_mW: '0.545', threshold_mW: 20 }
    verdict: complies
