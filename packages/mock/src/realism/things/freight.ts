import { address, city, fullName } from '../people.js';
import { productName } from '../prose.js';
import { code, english, tenths, vocabulary, whole } from '../senses/sense.js';
import { company } from '../texts.js';
import { LOCATED, someone } from './people.js';
import type { Thing } from './thing.js';

const side = tenths(10, 80, [0.1, 300]);

/** The measures of something that is no person, and so may have any height. */
export const SIZES = { 'height cm | width cm | length cm | depth cm': side };

const place: Thing = { corrections: LOCATED };

export const BOX: Thing = {
  aliases: 'parcel | carton | pallet | dimension',
  keys: 'width cm | length cm | depth cm | diameter cm',
  hints: 'height cm | weight kg',
  texts: { unit: 'cm | in' },
  numbers: { ...SIZES, 'height | width | length | depth': side },
};

const scan: Thing = {
  names: 'tracking event',
  texts: {
    description: english(
      'Picked up by the carrier. | Arrived at the sorting facility. | Out for delivery.',
    ),
    status: vocabulary('in_transit', 'pending | active | completed'),
  },
};

const shipment: Thing = {
  names: 'shipment | consignment | freight | cargo',
  keys: 'consignee | shipper | waybill | bill of lading | incoterm | container number',
  aliases: 'delivery',
  hints: 'tracking number | carrier | origin | destination | weight kg | service level',
  parts: {
    'origin | destination | from | to': place,
    package: BOX,
    'event | history': scan,
    driver: someone,
  },
  texts: {
    'service | service level | service type': vocabulary(
      'ground | express | overnight | economy',
      'standard | basic',
    ),
    'shipper | consignee': company,
    'driver | driver name': fullName,
    'from | to': address,
    'waybill | bill of lading': code('???%#######'),
    'mode | transport mode': 'road | rail | air | sea',
    'port of loading | port of discharge':
      'Rotterdam | Singapore | Los Angeles | Hamburg | Shanghai',
    status: vocabulary('in_transit | out_for_delivery | delivered', 'pending | active | completed'),
  },
  corrections: { 'origin | destination': city, content: productName, ...LOCATED },
  numbers: { ...SIZES, 'packages | pieces | pallets | parcels': whole(1, 6, [1, 40]) },
};

export const FREIGHT: readonly Thing[] = [shipment, scan];
