// Lists the steps of the workspace, in their order. docs/web.md says what a step has.

import { store } from "../store.js";
import { calcsStep } from "./calcs.js";
import { downloadsStep } from "./downloads.js";
import { itemsStep } from "./items.js";
import { checksStep } from "./papers/checks.js";
import { declarationStep } from "./papers/declaration.js";
import { documentsStep } from "./papers/documents.js";
import { requirementsStep } from "./papers/requirements.js";
import { conflictsStep, signOffStep } from "./papers/sign-off.js";
import { standardsStep } from "./papers/standards.js";
import { partsStep } from "./parts.js";
import { limitsStep, productStep } from "./product.js";
import { risksStep } from "./risks/index.js";
import { translationsStep } from "./translations.js";

export const allSteps = () => [
  productStep,
  limitsStep,
  partsStep,
  ...store.form.subjects.map(itemsStep),
  calcsStep,
  checksStep,
  risksStep,
  requirementsStep,
  standardsStep,
  documentsStep,
  declarationStep,
  translationsStep,
  conflictsStep,
  signOffStep,
  downloadsStep,
];
