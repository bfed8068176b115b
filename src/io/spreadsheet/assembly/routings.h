#pragma once

#include "io/spreadsheet/building/routings.h"
