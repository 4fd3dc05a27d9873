# The Nokia TME-4 under the rules of the FCC.
# A quoted figure is as its source prints it, and must agree to its last digit or to 0.3 %.
# A plain number is calculated, and must agree to six digits.

- case: The TME-4 as filed exceeds, though its working over a dipole passes
  source: Nokia's RF exposure evaluation of the TME-4 (quoted figures); OET Bulletin 65, equation 3
  evaluation: { separation: 20 cm, rules: fcc-legacy, dipoleMethod: 2.14 dBi }
  antennas:
    external: { gain: 9 dBi }
  radios:
    gsm:
      antennas: [external]
      modes:
        GSM 850: { band: GSM 850, power: 33 dBm, dutyCycle: -6 dB }
        GSM 1900: { band: GSM 1900, power: 30 dBm, dutyCycle: -6 dB }
  expect:
    verdict: exceeds
    fcc-legacy:
      sources:
        GSM 850:
          limit_mW_cm2: '0.549'
          averagePower_mW: '501'
          dipoleMethod: { gain: '4.85', density_mW_cm2: '0.483', maximumErp_mW: '2760' }
          density_mW_cm2: 0.792009
          minimumDistance_cm: 24.0147
          maximumGain_dBi: 7.41106
          exemptions:
            categorical: { met: false }
        GSM 1900:
          density_mW_cm2: 0.396945
          exemptions:
            categorical: { met: true }

- case: The TME-4 complies with 7 dBi at 850 MHz and 3 dBi at 1900 MHz
  source: calculated from OET Bulletin 65, equation 3
  evaluation: { separation: 20 cm }
  antennas:
    external: { gain: { GSM 850: 7 dBi, GSM 1900: 3 dBi } }
  radios:
    gsm:
      antennas: [external]
      modes:
        GSM 850: { band: GSM 850, power: 33 dBm, dutyCycle: 2/8 }
        GSM 1900: { band: GSM 1900, power: 30 dBm, dutyCycle: 2/8 }
  expect:
    verdict: complies
    fcc:
      ratio: 0.905387
      sources:
        GSM 1900: { density_mW_cm2: 0.0992362 }

- case: Exposure sets the TME-4's gain at 850 MHz, and the service cap at 1900 MHz
  source: calculated from 47 CFR 1.1310, 22.913(a)(5) and 24.232(c)
  evaluation: { separation: 20 cm }
  antennas:
    external: { gain: 9 dBi }
  radios:
    gsm:
      antennas: [external]
      modes:
        GSM 850: { band: GSM 850, power: 33 dBm, dutyCycle: 2/8 }
        GSM 1900: { band: GSM 1900, power: 30 dBm, dutyCycle: 2/8 }
  expect:
    fcc:
      sources:
        GSM 850: { allowedGain_dBi: 7.43166, exempt: false }
        GSM 1900: { allowedGain_dBi: '3.01', maximumGain_dBi: 13.0333 }
