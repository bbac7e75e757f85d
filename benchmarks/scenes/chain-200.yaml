# Written by make-chain, but for the checks.
format: 1
title: A line shaft of 200 bodies, with backlash and clutches, is driven to and fro
about: >
  Each reversal takes up every gap in turn and slips the clutches. The contacts are well damped and the far end is braked,
  so the motion is not chaotic. The bound is about a thousandth of one gap, as in backlash-rattle.
duration: 1 s
bodies:
  b1: {inertia: 0.00120 kg*m^2}
  b2: {inertia: 0.00070 kg*m^2}
  b3: {inertia: 0.00124 kg*m^2}
  b4: {inertia: 0.00095 kg*m^2}
  b5: {inertia: 0.00084 kg*m^2}
  b6: {inertia: 0.00129 kg*m^2}
  b7: {inertia: 0.00073 kg*m^2}
  b8: {inertia: 0.00110 kg*m^2}
  b9: {inertia: 0.00111 kg*m^2}
  b10: {inertia: 0.00073 kg*m^2}
  b11: {inertia: 0.00129 kg*m^2}
  b12: {inertia: 0.00085 kg*m^2}
  b13: {inertia: 0.00094 kg*m^2}
  b14: {inertia: 0.00125 kg*m^2}
  b15: {inertia: 0.00070 kg*m^2}
  b16: {inertia: 0.00119 kg*m^2}
  b17: {inertia: 0.00101 kg*m^2}
  b18: {inertia: 0.00079 kg*m^2}
  b19: {inertia: 0.00130 kg*m^2}
  b20: {inertia: 0.00077 kg*m^2}
  b21: {inertia: 0.00104 kg*m^2}
  b22: {inertia: 0.00117 kg*m^2}
  b23: {inertia: 0.00071 kg*m^2}
  b24: {inertia: 0.00126 kg*m^2}
  b25: {inertia: 0.00091 kg*m^2}
  b26: {inertia: 0.00087 kg*m^2}
  b27: {inertia: 0.00128 kg*m^2}
  b28: {inertia: 0.00072 kg*m^2}
  b29: {inertia: 0.00114 kg*m^2}
  b30: {inertia: 0.00108 kg*m^2}
  b31: {inertia: 0.00075 kg*m^2}
  b32: {inertia: 0.00130 kg*m^2}
  b33: {inertia: 0.00082 kg*m^2}
  b34: {inertia: 0.00098 kg*m^2}
  b35: {inertia: 0.00122 kg*m^2}
  b36: {inertia: 0.00070 kg*m^2}
  b37: {inertia: 0.00122 kg*m^2}
  b38: {inertia: 0.00097 kg*m^2}
  b39: {inertia: 0.00082 kg*m^2}
  b40: {inertia: 0.00130 kg*m^2}
  b41: {inertia: 0.00075 kg*m^2}
  b42: {inertia: 0.00108 kg*m^2}
  b43: {inertia: 0.00114 kg*m^2}
  b44: {inertia: 0.00072 kg*m^2}
  b45: {inertia: 0.00128 kg*m^2}
  b46: {inertia: 0.00087 kg*m^2}
  b47: {inertia: 0.00091 kg*m^2}
  b48: {inertia: 0.00126 kg*m^2}
  b49: {inertia: 0.00071 kg*m^2}
  b50: {inertia: 0.00117 kg*m^2}
  b51: {inertia: 0.00104 kg*m^2}
  b52: {inertia: 0.00077 kg*m^2}
  b53: {inertia: 0.00130 kg*m^2}
  b54: {inertia: 0.00079 kg*m^2}
  b55: {inertia: 0.00102 kg*m^2}
  b56: {inertia: 0.00119 kg*m^2}
  b57: {inertia: 0.00070 kg*m^2}
  b58: {inertia: 0.00125 kg*m^2}
  b59: {inertia: 0.00093 kg*m^2}
  b60: {inertia: 0.00085 kg*m^2}
  b61: {inertia: 0.00129 kg*m^2}
  b62: {inertia: 0.00073 kg*m^2}
  b63: {inertia: 0.00112 kg*m^2}
  b64: {inertia: 0.00110 kg*m^2}
  b65: {inertia: 0.00074 kg*m^2}
  b66: {inertia: 0.00129 kg*m^2}
  b67: {inertia: 0.00084 kg*m^2}
  b68: {inertia: 0.00095 kg*m^2}
  b69: {inertia: 0.00124 kg*m^2}
  b70: {inertia: 0.00070 kg*m^2}
  b71: {inertia: 0.00121 kg*m^2}
  b72: {inertia: 0.00100 kg*m^2}
  b73: {inertia: 0.00080 kg*m^2}
  b74: {inertia: 0.00130 kg*m^2}
  b75: {inertia: 0.00076 kg*m^2}
  b76: {inertia: 0.00106 kg*m^2}
  b77: {inertia: 0.00116 kg*m^2}
  b78: {inertia: 0.00071 kg*m^2}
  b79: {inertia: 0.00127 kg*m^2}
  b80: {inertia: 0.00089 kg*m^2}
  b81: {inertia: 0.00089 kg*m^2}
  b82: {inertia: 0.00127 kg*m^2}
  b83: {inertia: 0.00071 kg*m^2}
  b84: {inertia: 0.00115 kg*m^2}
  b85: {inertia: 0.00106 kg*m^2}
  b86: {inertia: 0.00076 kg*m^2}
  b87: {inertia: 0.00130 kg*m^2}
  b88: {inertia: 0.00080 kg*m^2}
  b89: {inertia: 0.00099 kg*m^2}
  b90: {inertia: 0.00121 kg*m^2}
  b91: {inertia: 0.00070 kg*m^2}
  b92: {inertia: 0.00123 kg*m^2}
  b93: {inertia: 0.00096 kg*m^2}
  b94: {inertia: 0.00083 kg*m^2}
  b95: {inertia: 0.00129 kg*m^2}
  b96: {inertia: 0.00074 kg*m^2}
  b97: {inertia: 0.00109 kg*m^2}
  b98: {inertia: 0.00112 kg*m^2}
  b99: {inertia: 0.00072 kg*m^2}
  b100: {inertia: 0.00128 kg*m^2}
  b101: {inertia: 0.00086 kg*m^2}
  b102: {inertia: 0.00093 kg*m^2}
  b103: {inertia: 0.00125 kg*m^2}
  b104: {inertia: 0.00070 kg*m^2}
  b105: {inertia: 0.00119 kg*m^2}
  b106: {inertia: 0.00102 kg*m^2}
  b107: {inertia: 0.00078 kg*m^2}
  b108: {inertia: 0.00130 kg*m^2}
  b109: {inertia: 0.00078 kg*m^2}
  b110: {inertia: 0.00103 kg*m^2}
  b111: {inertia: 0.00118 kg*m^2}
  b112: {inertia: 0.00071 kg*m^2}
  b113: {inertia: 0.00126 kg*m^2}
  b114: {inertia: 0.00092 kg*m^2}
  b115: {inertia: 0.00087 kg*m^2}
  b116: {inertia: 0.00128 kg*m^2}
  b117: {inertia: 0.00072 kg*m^2}
  b118: {inertia: 0.00113 kg*m^2}
  b119: {inertia: 0.00108 kg*m^2}
  b120: {inertia: 0.00074 kg*m^2}
  b121: {inertia: 0.00129 kg*m^2}
  b122: {inertia: 0.00082 kg*m^2}
  b123: {inertia: 0.00097 kg*m^2}
  b124: {inertia: 0.00123 kg*m^2}
  b125: {inertia: 0.00070 kg*m^2}
  b126: {inertia: 0.00122 kg*m^2}
  b127: {inertia: 0.00098 kg*m^2}
  b128: {inertia: 0.00081 kg*m^2}
  b129: {inertia: 0.00130 kg*m^2}
  b130: {inertia: 0.00075 kg*m^2}
  b131: {inertia: 0.00107 kg*m^2}
  b132: {inertia: 0.00114 kg*m^2}
  b133: {inertia: 0.00072 kg*m^2}
  b134: {inertia: 0.00127 kg*m^2}
  b135: {inertia: 0.00088 kg*m^2}
  b136: {inertia: 0.00090 kg*m^2}
  b137: {inertia: 0.00126 kg*m^2}
  b138: {inertia: 0.00071 kg*m^2}
  b139: {inertia: 0.00117 kg*m^2}
  b140: {inertia: 0.00104 kg*m^2}
  b141: {inertia: 0.00077 kg*m^2}
  b142: {inertia: 0.00130 kg*m^2}
  b143: {inertia: 0.00079 kg*m^2}
  b144: {inertia: 0.00101 kg*m^2}
  b145: {inertia: 0.00120 kg*m^2}
  b146: {inertia: 0.00070 kg*m^2}
  b147: {inertia: 0.00124 kg*m^2}
  b148: {inertia: 0.00094 kg*m^2}
  b149: {inertia: 0.00085 kg*m^2}
  b150: {inertia: 0.00129 kg*m^2}
  b151: {inertia: 0.00073 kg*m^2}
  b152: {inertia: 0.00111 kg*m^2}
  b153: {inertia: 0.00111 kg*m^2}
  b154: {inertia: 0.00073 kg*m^2}
  b155: {inertia: 0.00129 kg*m^2}
  b156: {inertia: 0.00084 kg*m^2}
  b157: {inertia: 0.00094 kg*m^2}
  b158: {inertia: 0.00124 kg*m^2}
  b159: {inertia: 0.00070 kg*m^2}
  b160: {inertia: 0.00120 kg*m^2}
  b161: {inertia: 0.00100 kg*m^2}
  b162: {inertia: 0.00079 kg*m^2}
  b163: {inertia: 0.00130 kg*m^2}
  b164: {inertia: 0.00076 kg*m^2}
  b165: {inertia: 0.00105 kg*m^2}
  b166: {inertia: 0.00116 kg*m^2}
  b167: {inertia: 0.00071 kg*m^2}
  b168: {inertia: 0.00126 kg*m^2}
  b169: {inertia: 0.00090 kg*m^2}
  b170: {inertia: 0.00088 kg*m^2}
  b171: {inertia: 0.00127 kg*m^2}
  b172: {inertia: 0.00072 kg*m^2}
  b173: {inertia: 0.00115 kg*m^2}
  b174: {inertia: 0.00107 kg*m^2}
  b175: {inertia: 0.00075 kg*m^2}
  b176: {inertia: 0.00130 kg*m^2}
  b177: {inertia: 0.00081 kg*m^2}
  b178: {inertia: 0.00098 kg*m^2}
  b179: {inertia: 0.00121 kg*m^2}
  b180: {inertia: 0.00070 kg*m^2}
  b181: {inertia: 0.00123 kg*m^2}
  b182: {inertia: 0.00096 kg*m^2}
  b183: {inertia: 0.00082 kg*m^2}
  b184: {inertia: 0.00129 kg*m^2}
  b185: {inertia: 0.00074 kg*m^2}
  b186: {inertia: 0.00109 kg*m^2}
  b187: {inertia: 0.00113 kg*m^2}
  b188: {inertia: 0.00072 kg*m^2}
  b189: {inertia: 0.00128 kg*m^2}
  b190: {inertia: 0.00086 kg*m^2}
  b191: {inertia: 0.00092 kg*m^2}
  b192: {inertia: 0.00125 kg*m^2}
  b193: {inertia: 0.00071 kg*m^2}
  b194: {inertia: 0.00118 kg*m^2}
  b195: {inertia: 0.00103 kg*m^2}
  b196: {inertia: 0.00078 kg*m^2}
  b197: {inertia: 0.00130 kg*m^2}
  b198: {inertia: 0.00078 kg*m^2}
  b199: {inertia: 0.00102 kg*m^2}
  b200: {inertia: 0.00118 kg*m^2}
parts:
  drive: {type: motion, body: b1, speed: {sine: {amplitude: 30 rad/s, frequency: 1.5 Hz}}}
  s1: {type: spring, from: b1, to: b2, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s2: {type: spring, from: b2, to: b3, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c3: {type: clutch, from: b3, to: b4, torque: 79.8 Nm, static_ratio: 1.15}
  s4: {type: spring, from: b4, to: b5, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s5: {type: spring, from: b5, to: b6, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s6: {type: spring, from: b6, to: b7, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s7: {type: spring, from: b7, to: b8, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c8: {type: clutch, from: b8, to: b9, torque: 77.8 Nm, static_ratio: 1.15}
  s9: {type: spring, from: b9, to: b10, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s10: {type: spring, from: b10, to: b11, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s11: {type: spring, from: b11, to: b12, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s12: {type: spring, from: b12, to: b13, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c13: {type: clutch, from: b13, to: b14, torque: 75.8 Nm, static_ratio: 1.15}
  s14: {type: spring, from: b14, to: b15, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s15: {type: spring, from: b15, to: b16, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s16: {type: spring, from: b16, to: b17, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s17: {type: spring, from: b17, to: b18, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c18: {type: clutch, from: b18, to: b19, torque: 73.8 Nm, static_ratio: 1.15}
  s19: {type: spring, from: b19, to: b20, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s20: {type: spring, from: b20, to: b21, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s21: {type: spring, from: b21, to: b22, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s22: {type: spring, from: b22, to: b23, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c23: {type: clutch, from: b23, to: b24, torque: 71.8 Nm, static_ratio: 1.15}
  s24: {type: spring, from: b24, to: b25, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s25: {type: spring, from: b25, to: b26, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s26: {type: spring, from: b26, to: b27, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s27: {type: spring, from: b27, to: b28, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c28: {type: clutch, from: b28, to: b29, torque: 69.8 Nm, static_ratio: 1.15}
  s29: {type: spring, from: b29, to: b30, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s30: {type: spring, from: b30, to: b31, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s31: {type: spring, from: b31, to: b32, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s32: {type: spring, from: b32, to: b33, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c33: {type: clutch, from: b33, to: b34, torque: 67.8 Nm, static_ratio: 1.15}
  s34: {type: spring, from: b34, to: b35, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s35: {type: spring, from: b35, to: b36, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s36: {type: spring, from: b36, to: b37, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s37: {type: spring, from: b37, to: b38, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c38: {type: clutch, from: b38, to: b39, torque: 65.8 Nm, static_ratio: 1.15}
  s39: {type: spring, from: b39, to: b40, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s40: {type: spring, from: b40, to: b41, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s41: {type: spring, from: b41, to: b42, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s42: {type: spring, from: b42, to: b43, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c43: {type: clutch, from: b43, to: b44, torque: 63.8 Nm, static_ratio: 1.15}
  s44: {type: spring, from: b44, to: b45, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s45: {type: spring, from: b45, to: b46, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s46: {type: spring, from: b46, to: b47, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s47: {type: spring, from: b47, to: b48, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c48: {type: clutch, from: b48, to: b49, torque: 61.8 Nm, static_ratio: 1.15}
  s49: {type: spring, from: b49, to: b50, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s50: {type: spring, from: b50, to: b51, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s51: {type: spring, from: b51, to: b52, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s52: {type: spring, from: b52, to: b53, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c53: {type: clutch, from: b53, to: b54, torque: 59.8 Nm, static_ratio: 1.15}
  s54: {type: spring, from: b54, to: b55, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s55: {type: spring, from: b55, to: b56, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s56: {type: spring, from: b56, to: b57, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s57: {type: spring, from: b57, to: b58, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c58: {type: clutch, from: b58, to: b59, torque: 57.8 Nm, static_ratio: 1.15}
  s59: {type: spring, from: b59, to: b60, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s60: {type: spring, from: b60, to: b61, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s61: {type: spring, from: b61, to: b62, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s62: {type: spring, from: b62, to: b63, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c63: {type: clutch, from: b63, to: b64, torque: 55.8 Nm, static_ratio: 1.15}
  s64: {type: spring, from: b64, to: b65, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s65: {type: spring, from: b65, to: b66, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s66: {type: spring, from: b66, to: b67, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s67: {type: spring, from: b67, to: b68, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c68: {type: clutch, from: b68, to: b69, torque: 53.8 Nm, static_ratio: 1.15}
  s69: {type: spring, from: b69, to: b70, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s70: {type: spring, from: b70, to: b71, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s71: {type: spring, from: b71, to: b72, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s72: {type: spring, from: b72, to: b73, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c73: {type: clutch, from: b73, to: b74, torque: 51.8 Nm, static_ratio: 1.15}
  s74: {type: spring, from: b74, to: b75, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s75: {type: spring, from: b75, to: b76, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s76: {type: spring, from: b76, to: b77, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s77: {type: spring, from: b77, to: b78, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c78: {type: clutch, from: b78, to: b79, torque: 49.8 Nm, static_ratio: 1.15}
  s79: {type: spring, from: b79, to: b80, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s80: {type: spring, from: b80, to: b81, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s81: {type: spring, from: b81, to: b82, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s82: {type: spring, from: b82, to: b83, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c83: {type: clutch, from: b83, to: b84, torque: 47.8 Nm, static_ratio: 1.15}
  s84: {type: spring, from: b84, to: b85, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s85: {type: spring, from: b85, to: b86, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s86: {type: spring, from: b86, to: b87, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s87: {type: spring, from: b87, to: b88, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c88: {type: clutch, from: b88, to: b89, torque: 45.8 Nm, static_ratio: 1.15}
  s89: {type: spring, from: b89, to: b90, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s90: {type: spring, from: b90, to: b91, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s91: {type: spring, from: b91, to: b92, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s92: {type: spring, from: b92, to: b93, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c93: {type: clutch, from: b93, to: b94, torque: 43.8 Nm, static_ratio: 1.15}
  s94: {type: spring, from: b94, to: b95, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s95: {type: spring, from: b95, to: b96, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s96: {type: spring, from: b96, to: b97, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s97: {type: spring, from: b97, to: b98, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c98: {type: clutch, from: b98, to: b99, torque: 41.8 Nm, static_ratio: 1.15}
  s99: {type: spring, from: b99, to: b100, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s100: {type: spring, from: b100, to: b101, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s101: {type: spring, from: b101, to: b102, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s102: {type: spring, from: b102, to: b103, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c103: {type: clutch, from: b103, to: b104, torque: 39.8 Nm, static_ratio: 1.15}
  s104: {type: spring, from: b104, to: b105, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s105: {type: spring, from: b105, to: b106, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s106: {type: spring, from: b106, to: b107, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s107: {type: spring, from: b107, to: b108, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c108: {type: clutch, from: b108, to: b109, torque: 37.8 Nm, static_ratio: 1.15}
  s109: {type: spring, from: b109, to: b110, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s110: {type: spring, from: b110, to: b111, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s111: {type: spring, from: b111, to: b112, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s112: {type: spring, from: b112, to: b113, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c113: {type: clutch, from: b113, to: b114, torque: 35.8 Nm, static_ratio: 1.15}
  s114: {type: spring, from: b114, to: b115, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s115: {type: spring, from: b115, to: b116, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s116: {type: spring, from: b116, to: b117, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s117: {type: spring, from: b117, to: b118, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c118: {type: clutch, from: b118, to: b119, torque: 33.8 Nm, static_ratio: 1.15}
  s119: {type: spring, from: b119, to: b120, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s120: {type: spring, from: b120, to: b121, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s121: {type: spring, from: b121, to: b122, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s122: {type: spring, from: b122, to: b123, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c123: {type: clutch, from: b123, to: b124, torque: 31.8 Nm, static_ratio: 1.15}
  s124: {type: spring, from: b124, to: b125, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s125: {type: spring, from: b125, to: b126, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s126: {type: spring, from: b126, to: b127, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s127: {type: spring, from: b127, to: b128, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c128: {type: clutch, from: b128, to: b129, torque: 29.8 Nm, static_ratio: 1.15}
  s129: {type: spring, from: b129, to: b130, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s130: {type: spring, from: b130, to: b131, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s131: {type: spring, from: b131, to: b132, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s132: {type: spring, from: b132, to: b133, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c133: {type: clutch, from: b133, to: b134, torque: 27.8 Nm, static_ratio: 1.15}
  s134: {type: spring, from: b134, to: b135, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s135: {type: spring, from: b135, to: b136, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s136: {type: spring, from: b136, to: b137, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s137: {type: spring, from: b137, to: b138, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c138: {type: clutch, from: b138, to: b139, torque: 25.8 Nm, static_ratio: 1.15}
  s139: {type: spring, from: b139, to: b140, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s140: {type: spring, from: b140, to: b141, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s141: {type: spring, from: b141, to: b142, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s142: {type: spring, from: b142, to: b143, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c143: {type: clutch, from: b143, to: b144, torque: 23.8 Nm, static_ratio: 1.15}
  s144: {type: spring, from: b144, to: b145, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s145: {type: spring, from: b145, to: b146, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s146: {type: spring, from: b146, to: b147, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s147: {type: spring, from: b147, to: b148, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c148: {type: clutch, from: b148, to: b149, torque: 21.8 Nm, static_ratio: 1.15}
  s149: {type: spring, from: b149, to: b150, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s150: {type: spring, from: b150, to: b151, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s151: {type: spring, from: b151, to: b152, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s152: {type: spring, from: b152, to: b153, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c153: {type: clutch, from: b153, to: b154, torque: 19.8 Nm, static_ratio: 1.15}
  s154: {type: spring, from: b154, to: b155, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s155: {type: spring, from: b155, to: b156, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s156: {type: spring, from: b156, to: b157, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s157: {type: spring, from: b157, to: b158, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c158: {type: clutch, from: b158, to: b159, torque: 17.8 Nm, static_ratio: 1.15}
  s159: {type: spring, from: b159, to: b160, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s160: {type: spring, from: b160, to: b161, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s161: {type: spring, from: b161, to: b162, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s162: {type: spring, from: b162, to: b163, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c163: {type: clutch, from: b163, to: b164, torque: 15.8 Nm, static_ratio: 1.15}
  s164: {type: spring, from: b164, to: b165, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s165: {type: spring, from: b165, to: b166, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s166: {type: spring, from: b166, to: b167, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s167: {type: spring, from: b167, to: b168, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c168: {type: clutch, from: b168, to: b169, torque: 13.8 Nm, static_ratio: 1.15}
  s169: {type: spring, from: b169, to: b170, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s170: {type: spring, from: b170, to: b171, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s171: {type: spring, from: b171, to: b172, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s172: {type: spring, from: b172, to: b173, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c173: {type: clutch, from: b173, to: b174, torque: 11.8 Nm, static_ratio: 1.15}
  s174: {type: spring, from: b174, to: b175, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s175: {type: spring, from: b175, to: b176, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s176: {type: spring, from: b176, to: b177, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s177: {type: spring, from: b177, to: b178, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c178: {type: clutch, from: b178, to: b179, torque: 9.8 Nm, static_ratio: 1.15}
  s179: {type: spring, from: b179, to: b180, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s180: {type: spring, from: b180, to: b181, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s181: {type: spring, from: b181, to: b182, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s182: {type: spring, from: b182, to: b183, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c183: {type: clutch, from: b183, to: b184, torque: 7.8 Nm, static_ratio: 1.15}
  s184: {type: spring, from: b184, to: b185, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s185: {type: spring, from: b185, to: b186, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s186: {type: spring, from: b186, to: b187, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s187: {type: spring, from: b187, to: b188, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c188: {type: clutch, from: b188, to: b189, torque: 5.8 Nm, static_ratio: 1.15}
  s189: {type: spring, from: b189, to: b190, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s190: {type: spring, from: b190, to: b191, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s191: {type: spring, from: b191, to: b192, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s192: {type: spring, from: b192, to: b193, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c193: {type: clutch, from: b193, to: b194, torque: 3.8 Nm, static_ratio: 1.15}
  s194: {type: spring, from: b194, to: b195, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s195: {type: spring, from: b195, to: b196, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s196: {type: spring, from: b196, to: b197, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s197: {type: spring, from: b197, to: b198, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c198: {type: clutch, from: b198, to: b199, torque: 1.8 Nm, static_ratio: 1.15}
  s199: {type: spring, from: b199, to: b200, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  brake: {type: friction, body: b200, torque: 0.5 Nm, viscous: 0.01 Nm*s/rad}
checks:
  - {signal: b200.position, to: 0.5 s, equals: 9.080033303 rad, within: 0.00002 rad}
  - {signal: b200.position, to: 1 s, equals: 5.586715946 rad, within: 0.00002 rad}
