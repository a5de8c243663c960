import { type Table, type TextEntry, vocabulary } from './sense.js';

export const CHANNELS = 'email | chat | phone | web';
export const CUISINES = 'Italian | Mexican | Japanese | Indian | Thai | French | Greek | Korean';
export const WEATHER = 'sunny | partly cloudy | overcast | light rain | showers | fog';
export const GRADES = 'A | A- | B+ | B | B- | C+ | C';
export const BLOOD_TYPES = 'O+ | A+ | B+ | AB+ | O- | A- | B- | AB-';

/** The few words that a key usually takes, where the spec lists none. */
export const VOCABULARIES: Table<TextEntry> = {
  'priority | urgency | importance | priority level': vocabulary(
    'low | medium | high | urgent',
    'standard',
  ),
  'severity | severity level': 'low | medium | high | critical',
  'impact | risk | risk level | risk rating | likelihood | intensity | complexity | confidence level':
    'low | medium | high',
  'difficulty | difficulty level': 'easy | medium | hard',
  'skill level | proficiency | proficiency level': 'beginner | intermediate | advanced',
  'seniority | seniority level | experience level | job level': 'junior | mid | senior | lead',
  'log level | logging level | verbosity': 'debug | info | warn | error',
  'visibility | privacy': vocabulary(
    'public | private | internal',
    'shared | team | global | local',
  ),
  'access level | permission | permission level | privilege': 'read | write | admin',
  'frequency | recurrence | cadence | periodicity | billing cycle | billing period | pay period':
    vocabulary('weekly | monthly | quarterly | yearly', 'daily | nightly'),
  'granularity | time unit | interval unit | period unit': 'hour | day | week | month',
  '= action | = operation | = op': vocabulary(
    'create | update | delete | read',
    'archive | audit | backup | checkout | export | import | launch | preview | release | review | search | sync | upload',
  ),
  'outcome | = verdict': 'success | failure',
  sentiment: 'positive | neutral | negative',
  mood: 'happy | calm | energetic | melancholy',
  trend: 'up | down | flat',
  'sort order | sort direction | sort dir | order direction': 'asc | desc',
  '= direction': 'inbound | outbound',
  orientation: 'portrait | landscape',
  'alignment | align': 'left | center | right',
  'aspect ratio': '16:9 | 4:3 | 1:1 | 21:9',
  'screen resolution | video resolution': '1920x1080 | 1280x720 | 2560x1440 | 3840x2160',
  'shirt size | tshirt size | clothing size': 'XS | S | M | L | XL',
  '= size': vocabulary('small | medium | large', 'standard | custom'),
  '= unit | uom | unit of measure | unit of measurement': 'each | kg | box | liter',
  'weight unit | mass unit': 'kg | g | lb | oz',
  'length unit | dimension unit | dimensions unit | height unit': 'cm | mm | in',
  'distance unit': 'km | mi',
  'temperature unit': 'celsius | fahrenheit',
  '= season': 'spring | summer | autumn | winter',
  '= quarter | fiscal quarter': 'Q1 | Q2 | Q3 | Q4',
  '= shift': 'morning | evening | night',

  'marital status': 'single | married | divorced | widowed',
  pronoun: 'they/them',
  'nationality | citizenship':
    'American | Canadian | British | German | Mexican | Indian | Japanese',
  '= relationship | = relation': 'spouse | parent | sibling | friend',
  hobby: 'hiking | cooking | photography | chess | gardening | cycling | reading',
  skill:
    'SQL | TypeScript | project management | negotiation | data analysis | copywriting | Python',
  'degree | education level | qualification': 'BA | BSc | MSc | MBA | PhD',
  'letter grade': GRADES,
  'employment type | contract type': 'full-time | part-time | contract | internship',
  'leave type | absence type': 'vacation | sick | parental | unpaid',
  'industry | sector | = vertical':
    'Healthcare | Retail | Manufacturing | Education | Software | Logistics | Finance',
  'company size': '1-10 | 11-50 | 51-200 | 201-1000',
  'legal form | business type': 'LLC | corporation | partnership | sole proprietorship',
  'lead source | referral source': vocabulary(
    'website | referral | event | outbound',
    'partner | search',
  ),
  'sales channel': vocabulary('online | retail | wholesale | marketplace', 'partner | mobile'),
  'utm source': 'google | newsletter | linkedin | facebook',
  'utm medium': 'cpc | email | social | referral',
  'payment term': 'Net 15 | Net 30 | Net 60',
  'card type | card scheme | card issuer | card network': 'Visa | Mastercard | Amex',
  incoterm: 'EXW | FOB | CIF | DAP | DDP',
  'cabin | cabin class | travel class | seat class | fare class':
    'economy | premium economy | business | first',
  amenity: 'wifi | parking | pool | gym | air conditioning | breakfast | balcony | laundry',
  'bed type': 'king | queen | twin | double',
  'property type': 'house | apartment | condo | townhouse',
  'fuel | fuel type': 'gasoline | diesel | hybrid | electric',
  'transmission | transmission type | gearbox': 'automatic | manual',
  'vehicle class | car class': 'economy | compact | midsize | SUV',
  drivetrain: 'FWD | RWD | AWD',

  'blood type | blood group': BLOOD_TYPES,
  allergy: 'penicillin | peanuts | latex | shellfish | pollen | sulfa drugs | bee stings',
  allergen: 'gluten | milk | eggs | peanuts | soy | fish | sesame',
  symptom: 'fever | cough | headache | fatigue | nausea | dizziness | chest pain',
  'specialty | speciality':
    'Cardiology | Pediatrics | Dermatology | Neurology | Orthopedics | Family Medicine',
  'vaccine | vaccination | immunization': 'influenza | tetanus | hepatitis B | MMR | COVID-19',
  'diet | dietary restriction | dietary preference | dietary requirement | meal preference':
    'vegetarian | vegan | gluten-free | halal | kosher',
  'cuisine | cuisine type': CUISINES,
  'meal type': 'breakfast | lunch | dinner | snack',
  '= sport': 'soccer | basketball | tennis | baseball | hockey | volleyball',
  'muscle group': 'chest | back | legs | shoulders | core',
  rarity: 'common | uncommon | rare | epic | legendary',
  'weather | weather condition | = forecast': WEATHER,
  'content rating | age rating | mpaa rating': 'G | PG | PG-13 | R',
  species: 'dog | cat | rabbit | horse',
};
