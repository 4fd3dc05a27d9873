# The FCC's exemptions and exclusions.
# A quoted figure is as its source prints it, and must agree to its last digit or to 0.3 %.
# A plain number is calculated, and must agree to six digits.

- case: The SAR-based test takes the conducted power where it is above the ERP
  source: a filed Bluetooth exhibit, which compares the ERP of 0.86 mW instead
  evaluation: { separation: 5 mm }
  transmitters:
    ble: { frequency: 2402-2480 MHz, power: 2.16 dBm, gain: -0.68 dBi }
  expect:
    fcc:
      sources:
        ble:
          exemptions:
            sarBased: { value_mW: '1.64', threshold_mW: '2.72' }
          erp_mW: '0.86'
      use: portable
    verdict: complies

- case: 4 W into 20 dBi is not exempt at 50 cm, and exceeds
  source: calculated from 47 CFR 1.1307(b)(3)(i) and OET Bulletin 65
  evaluation: { separation: 50 cm }
  transmitters:
    link: { frequency: 2450 MHz, power: 4 W, gain: 20 dBi }
  expect:
    fcc:
      sources:
        link:
          exempt: false
          exemptions:
            sarBased: { applies: false }
          density_mW_cm2: '12.7'
    verdict: exceeds

- case: 5 W on a dipole at 444 MHz is exempt at 1 m
  source: 47 CFR 1.1307(b)(3)(i)(C), where 0.0128 × 444 is 5.6832 W
  evaluation: { separation: 1 m }
  transmitters:
    uhf: { frequency: 444 MHz, power: 5 W, gain: 0 dBd }
  expect:
    fcc:
      sources:
        uhf:
          exemptions:
            mpeBased: { threshold_mW: 5683.2 }
          exempt: true

- case: Within λ/2π the MPE-based test is closed, and the limit decides
  source: 47 CFR 1.1307(b)(3)(i)(C)
  evaluation: { separation: 20 cm }
  transmitters:
    vhf: { frequency: 150 MHz, power: 50 mW, gain: 0 dBi }
  expect:
    fcc:
      sources:
        vhf:
          exemptions:
            mpeBased: { applies: false }
          exempt: false
    verdict: complies

- case: Exactly 1 mW is exempt at 2 mm, whatever the gain
  source: 47 CFR 1.1307(b)(3)(i)(A)
  evaluation: { separation: 2 mm }
  transmitters:
    ble: { frequency: 2480 MHz, power: 0 dBm, gain: 3 dBi }
  expect:
    fcc:
      sources:
        ble:
          exemptions:
            oneMilliwatt: { met: true }
            sarBased: { applies: false }
    verdict: complies

- case: A portable that meets no test is undetermined
  source: calculated from 47 CFR 1.1307(b)(3)(i)(B)
  evaluation: { separation: 10 mm }
  transmitters:
    wifi: { frequency: 2412-2462 MHz, power: 15 dBm, gain: 1 dBi }
  expect:
    verdict: undetermined
    fcc:
      sources:
        wifi:
          exemptions:
            sarBased: { threshold_mW: 10.2231 }

- case: Two radios that are each exempt are not so together
  source: calculated from 47 CFR 1.1307(b)(3)(ii)(B)
  evaluation: { separation: 5 mm }
  transmitters:
    ble: { frequency: 2480 MHz, power: 2.5 mW, gain: 0 dBi }
    ism: { frequency: 915 MHz, power: 0.9 mW, gain: 0 dBi }
  expect:
    fcc:
      sources:
        ble: { exempt: true }
        ism: { exempt: true }
      groups:
        ble + ism: { exemptionRatio: 1.03072 }
    verdict: undetermined

- case: A Bluetooth device under the SAR test exclusion
  source: FCC ID 2AHAS-XBA91007
  evaluation: { separation: 5 mm, rules: fcc-legacy }
  transmitters:
    bluetooth: { frequency: 2480 MHz, power: 2.174 dBm, gain: 0 dBi, tolerance: 1 dB }
  expect:
    fcc-legacy:
      sources:
        bluetooth:
          exemptions:
            sarExclusion: { value: '0.654', roundedValue: 0.6 }
    verdict: complies

- case: A result of 3.03 rounds to 3.0, and is excluded
  source: calculated from KDB 447498 D01 v06, section 4.3.1 a)
  evaluation: { separation: 5 mm, rules: fcc-legacy }
  transmitters:
    radio: { frequency: 2300 MHz, power: 10 mW, gain: 0 dBi }
  expect:
    fcc-legacy:
      sources:
        radio:
          exemptions:
            sarExclusion: { roundedValue: 3 }
    verdict: complies

- case: The top of the band decides the SAR test exclusion
  source: calculated from KDB 447498 D01 v06, section 4.3.1 a)
  evaluation: { separation: 5 mm, rules: fcc-legacy }
  transmitters:
    bluetooth: { frequency: 2402-2480 MHz, power: 10 mW, gain: 0 dBi }
  expect:
    fcc-legacy:
      sources:
        bluetooth:
          exemptions:
            sarExclusion: { roundedValue: 3.1 }
    verdict: undetermined

- case: Beyond 50 mm the SAR test exclusion is a power
  source: calculated from KDB 447498 D01 v06, section 4.3.1 b)
  evaluation: { separation: 100 mm, rules: fcc-legacy }
  transmitters:
    ism: { frequency: 900 MHz, power: 400 mW, gain: 0 dBi }
  expect:
    fcc-legacy:
      sources:
        ism:
          exemptions:
            sarExclusion: { threshold_mW: 458.114 }
    verdict: complies
