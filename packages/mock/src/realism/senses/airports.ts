import { Fact } from '../facts.js';
import { isAmerican, type Town, townOf } from '../people.js';
import type { Scene, TextMaker } from '../scene.js';
import { catalog } from './sense.js';

/** The airport of each town that an address may be in, so that it agrees with a `city` beside it. */
const AIRPORTS: Readonly<Record<Town, readonly [code: string, name: string, zone: string]>> = {
  Portland: ['PDX', 'Portland International', 'Los_Angeles'],
  Austin: ['AUS', 'Austin-Bergstrom International', 'Chicago'],
  Denver: ['DEN', 'Denver International', 'Denver'],
  Seattle: ['SEA', 'Seattle-Tacoma International', 'Los_Angeles'],
  Chicago: ['ORD', "O'Hare International", 'Chicago'],
  Boston: ['BOS', 'Logan International', 'New_York'],
  Atlanta: ['ATL', 'Hartsfield-Jackson International', 'New_York'],
  Madison: ['MSN', 'Dane County Regional', 'Chicago'],
  Raleigh: ['RDU', 'Raleigh-Durham International', 'New_York'],
  'San Diego': ['SAN', 'San Diego International', 'Los_Angeles'],
  Sacramento: ['SMF', 'Sacramento International', 'Los_Angeles'],
  Phoenix: ['PHX', 'Sky Harbor International', 'Phoenix'],
  Minneapolis: ['MSP', 'Minneapolis-Saint Paul International', 'Chicago'],
  Nashville: ['BNA', 'Nashville International', 'Chicago'],
  Columbus: ['CMH', 'John Glenn Columbus International', 'New_York'],
  Pittsburgh: ['PIT', 'Pittsburgh International', 'New_York'],
  Brooklyn: ['JFK', 'John F. Kennedy International', 'New_York'],
  Tampa: ['TPA', 'Tampa International', 'New_York'],
  Baltimore: ['BWI', 'Baltimore/Washington International', 'New_York'],
  Richmond: ['RIC', 'Richmond International', 'New_York'],
  Omaha: ['OMA', 'Eppley', 'Chicago'],
  Boise: ['BOI', 'Boise', 'Boise'],
  Albuquerque: ['ABQ', 'Albuquerque International', 'Denver'],
  'Salt Lake City': ['SLC', 'Salt Lake City International', 'Denver'],
};

function airportOf(scene: Scene): { iataCode: string; name: string } {
  if (!isAmerican(scene)) return scene.fakerOn(scene.shared(Fact.address)).airline.airport();
  const [iataCode, name] = AIRPORTS[townOf(scene)[0]];
  return { iataCode, name: `${name} Airport` };
}

export const icaoCode: TextMaker = (scene) => `K${AIRPORTS[townOf(scene)[0]][0]}`;
/** A spec that asks for four letters means the ICAO code. */
export const airportCode: TextMaker = (scene, variant) =>
  variant === 1 && scene.spot.isField ? icaoCode(scene, 0) : airportOf(scene).iataCode;
export const airportName: TextMaker = (scene, variant) =>
  variant > 0 ? airportCode(scene, 0) : airportOf(scene).name;
export const airportZone: TextMaker = (scene) => `America/${AIRPORTS[townOf(scene)[0]][2]}`;

const airline = catalog(
  [
    'United Airlines | UA',
    'Delta Air Lines | DL',
    'American Airlines | AA',
    'Alaska Airlines | AS',
    'Southwest Airlines | WN',
    'Air Canada | AC',
    'Sun Country Airlines | SY',
  ],
  Fact.airline,
);

export const airlineCode: TextMaker = (scene) => airline(1)(scene, 0);
export const airlineName: TextMaker = (scene, variant) => airline(variant > 0 ? 1 : 0)(scene, 0);
export const flightNumber: TextMaker = (scene) =>
  airlineCode(scene, 0) + scene.random.int(100, 2999);
