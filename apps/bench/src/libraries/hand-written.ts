import type { Library } from '../library.js';

type Bag = Record<string, unknown>;

const isBag = (value: unknown): value is Bag => typeof value === 'object' && value !== null;
const isText = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'string' && value.length >= min && value.length <= max;
const isWhole = (value: unknown, min: number, max: number): boolean =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max;

function flat(value: unknown): boolean {
  if (!isBag(value)) return false;
  const { address } = value;
  return (
    Number.isFinite(value.id) &&
    Number.isFinite(value.balance) &&
    Number.isFinite(value.limit) &&
    typeof value.name === 'string' &&
    typeof value.bio === 'string' &&
    typeof value.active === 'boolean' &&
    typeof value.team === 'string' &&
    isBag(address) &&
    typeof address.city === 'string' &&
    Number.isFinite(address.floor) &&
    typeof address.verified === 'boolean'
  );
}

function isPayment(payment: Bag): boolean {
  switch (payment.kind) {
    case 'card':
      return isText(payment.last4, 4, 4);
    case 'bank':
      return isText(payment.account, 8, 34);
    case 'wallet':
      return isText(payment.provider, 2, 20);
    case 'voucher':
      return isText(payment.code, 6, 12);
    case 'invoice':
      return isText(payment.reference, 1, 30);
    case 'cash':
      return isText(payment.till, 1, 8);
    default:
      return false;
  }
}

function order(value: unknown): boolean {
  if (!isBag(value) || !isText(value.id, 8, 36)) return false;
  const { status, customer, lines, payment } = value;
  if (status !== 'open' && status !== 'paid' && status !== 'shipped' && status !== 'void')
    return false;
  if (!isBag(customer) || !isText(customer.name, 1, 60) || !isWhole(customer.age, 18, 120))
    return false;
  if (!Array.isArray(lines) || lines.length < 1 || lines.length > 8) return false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (
      !isBag(line) ||
      !isText(line.sku, 3, 12) ||
      !isWhole(line.qty, 1, 99) ||
      !isWhole(line.cents, 0, 1_000_000)
    )
      return false;
  }
  return isBag(payment) && isPayment(payment);
}

export const library: Library = { is: (workload) => ({ flat, order })[workload] };
