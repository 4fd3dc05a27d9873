# Power density, distance and gain against the FCC's limits.
# A quoted figure is as its source prints it, and must agree to its last digit or to 0.3 %.
# A plain number is calculated, and must agree to six digits.

- case: A Zigbee module at 20 cm
  source: FCC ID XXMJN5189M16
  evaluation: { separation: 20 cm }
  transmitters:
    zigbee: { frequency: 2405 MHz, power: 20.37 dBm, gain: 2 dBi }
  expect:
    fcc:
      sources:
        zigbee: { density_mW_cm2: '0.034334', maximumGain_dBi: '16.64269855' }
    verdict: complies

- case: A GPRS module that transmits in two slots of eight
  source: FCC ID RI7UC864G
  evaluation: { separation: 20 cm }
  transmitters:
    gprs: { frequency: 824 MHz, power: 32.13 dBm, gain: 3 dBi, dutyCycle: 1/4 }
  expect:
    fcc:
      sources:
        gprs:
          averagePower_mW: '408.262987'
          density_mW_cm2: '0.162058'
          limit_mW_cm2: '0.549333'
          maximumGain_dBi: '8.301658'

- case: A UHF microphone transmitter on a dipole
  source: FCC ID DD4P10TD
  evaluation: { separation: 20 cm }
  transmitters:
    microphone: { frequency: 698 MHz, power: 100 mW, gain: 0 dBd }
  expect:
    fcc:
      sources:
        microphone: { limit_mW_cm2: '0.47', minimumDistance_cm: '5.3' }

- case: Tune-up tolerance adds to the power
  source: FCC ID 2AL3B-ESP-M, whose density of 0.00445 comes from a wrong numeric gain
  evaluation: { separation: 20 cm }
  transmitters:
    wifi: { frequency: 2412 MHz, power: 12 dBm, gain: 1 dBi, tolerance: 1 dB }
  expect:
    fcc:
      sources:
        wifi: { averagePower_mW: '19.95262', density_mW_cm2: 0.00499724 }

- case: Cable loss comes off the EIRP
  source: Megabyte MLOG2 manual
  evaluation: { separation: 25 cm }
  transmitters:
    reader: { frequency: 915 MHz, power: 30 dBm, gain: 0 dBi, cableLoss: 1 dB }
  expect:
    fcc:
      sources:
        reader: { eirp_mW: '794.33', density_mW_cm2: '0.101', limit_mW_cm2: '0.610' }

- case: A land mobile station in three bands, with a tolerance of 20 %
  source: Radio Activity KA900 manual
  evaluation: { separation: 3 m }
  transmitters:
    vhf: { frequency: 150-174 MHz, power: 25 W, gain: 8 dBi, tolerance: 20 % }
    uhf: { frequency: 407-470 MHz, power: 25 W, gain: 8 dBi, tolerance: 20 % }
    trunked: { frequency: 806-941 MHz, power: 25 W, gain: 8 dBi, tolerance: 20 % }
  simultaneous: none
  expect:
    fcc:
      sources:
        vhf: { minimumDistance_cm: '275' }
        uhf: { minimumDistance_cm: '236' }
        trunked: { minimumDistance_cm: '167' }

- case: LTE, LoRa and Bluetooth at once
  source: HARDWARIO CHESTER evaluation
  evaluation: { separation: 20 cm }
  transmitters:
    lte: { band: LTE B12, power: 24 dBm, gain: 3.5 dBi }
    lora: { frequency: 902.3 MHz, power: 18.73 dBm, gain: 3.5 dBi }
    ble: { frequency: 2480 MHz, power: 7.9 dBm, gain: 0.41 dBi }
  expect:
    fcc:
      sources:
        lte: { density_mW_cm2: '0.112', limit_mW_cm2: '0.466' }
        lora: { density_mW_cm2: '0.033', limit_mW_cm2: '0.602' }
        ble: { density_mW_cm2: '0.001', limit_mW_cm2: '1.000' }
      groups:
        lte + lora + ble: { ratio: '0.297' }

- case: Two radios that each pass alone exceed together
  source: calculated from OET Bulletin 65, equation 3
  evaluation: { separation: 20 cm }
  transmitters:
    low: { frequency: 2412 MHz, power: 30 dBm, gain: 5 dBi }
    high: { frequency: 5180 MHz, power: 30 dBm, gain: 5 dBi }
  expect:
    verdict: exceeds
    fcc: { ratio: 1.25823, minimumDistance_cm: 22.4342 }

- case: Below 30 MHz the limit is lowest at the top of a range
  source: 47 CFR 1.1310, Table 1, where 180/2² is 45
  evaluation: { separation: 30 m }
  transmitters:
    hf: { frequency: 1.8-2 MHz, power: 100 W, gain: 2 dBi }
  expect:
    fcc:
      sources:
        hf: { limit_mW_cm2: 45 }

- case: The lowest limit may lie at neither end of a range
  source: 47 CFR 1.1310, Table 1
  evaluation: { separation: 3 m }
  transmitters:
    wideband: { frequency: 20-400 MHz, power: 1 W, gain: 0 dBi }
  expect:
    fcc:
      sources:
        wideband: { limit_mW_cm2: 0.2 }

- case: An ERP is raised to an EIRP before it goes into the formula
  source: the inputs of FCC ID MTFGSMUSDUAL, whose own distance of 7.0 cm is wrong
  evaluation: { separation: 20 cm }
  transmitters:
    gsm: { frequency: 848.8 MHz, erp: 32.4 dBm }
  expect:
    fcc:
      sources:
        gsm: { minimumDistance_cm: '20.0', eirp_mW: 2849.99 }

- case: A declared EIRP takes its tolerance
  source: FCC ID X55AX5
  evaluation: { separation: 20 cm }
  transmitters:
    ism: { frequency: 917-922.2 MHz, gain: 0 dBi, eirp: 12 dBm, tolerance: 3 dB }
  expect:
    fcc:
      sources:
        ism: { eirp_mW: '31.6', density_mW_cm2: '0.006' }

- case: A transmitter known only by its field strength
  source: FCC ID U5Z-RB-G-RX10
  evaluation: { separation: 20 cm }
  transmitters:
    remote: { frequency: 902.3 MHz, fieldStrength: 73.2 dBuV/m @ 3 m }
  expect:
    fcc:
      sources:
        remote: { density_mW_cm2: '1.25e-6', limit_mW_cm2: '0.602', averagePower_mW: null }
    verdict: complies

- case: A vehicle radar at 76.5 GHz
  source: FCC ID L2C0038TR
  evaluation: { separation: 20 cm }
  transmitters:
    radar: { frequency: 76.5 GHz, eirp: 0.304 W }
  expect:
    fcc:
      sources:
        radar: { density_mW_cm2: '0.0605' }

- case: Four correlated chains
  source: FCC ID PY316200344
  evaluation: { separation: 20 cm }
  transmitters:
    wifi: { frequency: 5180 MHz, power: 20 dBm, gain: [1.41 dBi, 1.41 dBi, 1.41 dBi, 0.86 dBi], mimo: correlated }
  expect:
    fcc:
      sources:
        wifi: { gain_dBi: '7.30', density_mW_cm2: 0.106749 }

- case: Two uncorrelated chains
  source: Sporton report FR442525
  evaluation: { separation: 20 cm }
  transmitters:
    wifi: { frequency: 2412 MHz, power: 20 dBm, gain: [2.66 dBi, 2.76 dBi], mimo: uncorrelated }
  expect:
    fcc:
      sources:
        wifi: { gain_dBi: '2.71' }

- case: A cell site with reflection from the ground
  source: OET Bulletin 65 equation 9, in a site study
  use: fixed
  evaluation: { separation: 19.6 m, reflection: ground }
  transmitters:
    site: { frequency: 850 MHz, erp: 44.25 W }
  expect:
    fcc:
      sources:
        site: { density_mW_cm2: '0.00385' }

- case: A vehicle radio for workers, keyed half of the time
  source: calculated from 47 CFR 1.1310 and 2.1091(d)(2)(i)
  evaluation: { separation: 60 cm, population: occupational }
  transmitters:
    uhf: { frequency: 450-470 MHz, power: 40 W, gain: 3 dBd, usageFactor: 50 % }
  expect:
    fcc:
      sources:
        uhf: { limit_mW_cm2: 1.5, density_mW_cm2: 1.44716, minimumDistance_cm: 58.9338 }
    verdict: complies

- case: The public limit falls from 1.34 MHz, not from 3 MHz
  source: 47 CFR 1.1310, Table 1
  evaluation: { separation: 20 m }
  transmitters:
    hf: { frequency: 2.9 MHz, power: 100 W, gain: 0 dBi }
  expect:
    fcc:
      sources:
        hf: { limit_mW_cm2: '21.4' }

- case: 125 kHz has no limit in the table
  source: 47 CFR 1.1310, Table 1
  evaluation: { separation: 20 cm }
  transmitters:
    rfid: { frequency: 125 kHz, power: 100 mW, gain: 0 dBi }
  expect:
    verdict: undetermined

- case: Each radio may fill only what the other leaves
  source: calculated from OET Bulletin 65, equation 3
  evaluation: { separation: 20 cm }
  transmitters:
    lte: { band: LTE B5, power: 25 dBm, gain: 2 dBi }
    wifi: { frequency: 2412 MHz, power: 28 dBm, gain: 4 dBi }
  expect:
    fcc:
      sources:
        lte: { maximumGain_dBi: 9.41106, allowedGain_dBi: 7.76603 }
        wifi: { allowedGain_dBi: 8.14285 }
