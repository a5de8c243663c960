import * as people from '../people.js';
import { commitMessage, from } from './faker.js';
import { code, english, type Table, type TextEntry, vocabulary } from './sense.js';
import { containerImage, failure, PROGRAMMING_LANGUAGES } from './technical.js';

/** Keys whose last word misleads: a `paymentMethod` is no `GET`, and a `walletAddress` no host. */
export const CORRECTIONS: Table<TextEntry> = {
  'payment method | pay method | payout method': 'card | bank_transfer | paypal | cash',
  'shipping method | delivery method | shipment method': 'standard | express | overnight | pickup',
  'contact method | notification method': 'email | phone | sms',
  'auth method | authentication method | login method': 'password | oauth | sso | passkey',
  'cooking method': 'baked | grilled | steamed | fried',
  'eye color | eye colour': 'brown | blue | green | hazel',
  'hair color | hair colour': 'black | brown | blonde | red | gray',
  'drivers license | driver license | driving licence | driver s license': code('?%#######'),
  'country of origin | origin country | country of birth': people.country,
  'place of birth | city of birth | town of birth': people.city,
  [`pickup address | dropoff address | origin address | destination address | property address | business address | office address |
  residential address | registered address | physical address | formatted address`]: people.address,
  'wallet address | eth address | ethereum address | contract address': from(({ finance }) =>
    finance.ethereumAddress(),
  ),
  'bitcoin address | btc address': from(({ finance }) => finance.bitcoinAddress()),
  'phone extension | phone ext': code('%##'),
  'programming language': PROGRAMMING_LANGUAGES,
  'commit message': commitMessage,
  'error message | failure message | failure reason | error reason': english(failure(1)),
  'cancellation reason | cancel reason | refund reason | return reason': english(
    'Ordered by mistake. | No longer needed. | Found a better price. | Plans changed.',
  ),
  'docker image | container image | base image': containerImage,
  'deal stage | sales stage | pipeline stage':
    'prospecting | qualified | proposal | negotiation | closed won',
  genre: vocabulary('Drama | Comedy | Thriller | Fantasy | Romance | Mystery', 'news | travel'),
  'music genre': from(({ music }) => music.genre()),
};
