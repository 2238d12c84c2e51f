import {
  bitsIn,
  display,
  type Integer,
  integer,
  isInteger,
  isReal,
  type Real,
  real,
  string,
  type Value,
} from "./value.ts";

export function applyUnary(operator: string, operand: Value): Value | undefined {
  if (operand.type === "Boolean") return operator === "!" ? { type: "Boolean", value: !operand.value } : undefined;
  if (operator === "!" || !isNumber(operand)) return undefined;
  if (operator === "+") return operand;
  return isInteger(operand) ? integer(operand.type, -operand.value) : real(operand.type, -operand.value);
}

export function applyBinary(operator: string, left: Value, right: Value): Value | undefined {
  if (isInteger(left) && isInteger(right)) return combineIntegers(operator, left, right);
  if (isNumber(left) && isNumber(right)) return combineReals(operator, left, right);
  const startsText = left.type === "String" || (left.type === "Char" && right.type === "String");
  const suffix = operator === "+" && startsText ? display(right) : undefined;
  return suffix === undefined ? undefined : string(`${left.value}${suffix}`);
}

/** Applies a conversion function such as `toInt`. */
export function convert(method: string, operand: Value): Value | undefined {
  if (!isNumber(operand)) return undefined;
  switch (method) {
    case "toInt":
      return toInteger("Int", operand);
    case "toLong":
      return toInteger("Long", operand);
    case "toFloat":
      return real("Float", Number(operand.value));
    case "toDouble":
      return real("Double", Number(operand.value));
    default:
      return undefined;
  }
}

function isNumber(value: Value): value is Integer | Real {
  return isInteger(value) || isReal(value);
}

/** An integer that does not fit wraps around; a real one stops at the limit. */
function toInteger(type: Integer["type"], operand: Integer | Real): Integer {
  if (isInteger(operand)) return integer(type, operand.value);
  const limit = 1n << BigInt(bitsIn(type) - 1);
  const whole = BigInt(Math.trunc(operand.value));
  if (whole >= limit) return integer(type, limit - 1n);
  return integer(type, whole < -limit ? -limit : whole);
}

function combineIntegers(operator: string, left: Integer, right: Integer): Integer | undefined {
  const type = left.type === "Long" ? "Long" : right.type;
  const bits = bitsIn(left.type);
  const shift = right.value & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return integer(type, left.value + right.value);
    case "-":
      return integer(type, left.value - right.value);
    case "*":
      return integer(type, left.value * right.value);
    case "/":
      return right.value === 0n ? undefined : integer(type, left.value / right.value);
    case "%":
      return right.value === 0n ? undefined : integer(type, left.value % right.value);
    case "and":
      return integer(type, left.value & right.value);
    case "or":
      return integer(type, left.value | right.value);
    case "xor":
      return integer(type, left.value ^ right.value);
    case "shl":
      return integer(left.type, left.value << shift);
    case "shr":
      return integer(left.type, left.value >> shift);
    case "ushr":
      return integer(left.type, BigInt.asUintN(bits, left.value) >> shift);
    default:
      return undefined;
  }
}

function combineReals(operator: string, left: Integer | Real, right: Integer | Real): Real | undefined {
  const type = left.type === "Double" || right.type === "Double" ? "Double" : "Float";
  const widen = type === "Float" ? Math.fround : Number;
  const first = widen(Number(left.value));
  const second = widen(Number(right.value));
  switch (operator) {
    case "+":
      return real(type, first + second);
    case "-":
      return real(type, first - second);
    case "*":
      return real(type, first * second);
    case "/":
      return real(type, first / second);
    case "%":
      return real(type, first % second);
    default:
      return undefined;
  }
}
