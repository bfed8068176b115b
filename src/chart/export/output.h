#pragma once

#include "../../export/output.h"
