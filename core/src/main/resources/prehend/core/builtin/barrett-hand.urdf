<?xml version="1.0"?>
<!--
  BarrettHand BH8-280. At zero the fingers lie flat; a link runs along its own x and closes towards
  its own +y. Each outer joint turns by a third of the inner one: the clutch is not modelled.
  Sizes and masses are those of the ROS package barrett_model. Speeds and torques are estimates.
-->
<robot name="barrett-hand">
  <link name="palm">
    <inertial>
      <origin xyz="0 0.005 0.04"/><mass value="0.506"/>
      <inertia ixx="0.00078" ixy="0" ixz="0" iyy="0.000604" iyz="0" izz="0.000844"/>
    </inertial>
    <collision>
      <origin xyz="0 0.005 0.04"/><geometry><box size="0.089 0.11 0.08"/></geometry>
    </collision>
  </link>

  <joint name="hand_spread" type="revolute">
    <parent link="palm"/><child link="finger1_base"/>
    <origin xyz="-0.025 0 0.0415" rpy="0 0 -1.5707963267948966"/><axis xyz="0 0 -1"/>
    <limit lower="0" upper="3.141592653589793" velocity="2" effort="5"/>
  </joint>
  <link name="finger1_base">
    <inertial>
      <origin xyz="0.025 0 0.015"/><mass value="0.141"/>
      <inertia ixx="2.61e-05" ixy="0" ixz="0" iyy="7.64e-05" iyz="0" izz="6.49e-05"/>
    </inertial>
  </link>

  <joint name="finger1_1" type="revolute">
    <parent link="finger1_base"/><child link="finger1_proximal"/>
    <origin xyz="0.05 0 0.0339" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="2.443" velocity="2" effort="5"/>
  </joint>
  <link name="finger1_proximal">
    <inertial>
      <origin xyz="0.03495 0 0"/><mass value="0.062"/>
      <inertia ixx="4.57e-06" ixy="0" ixz="0" iyy="2.77e-05" iyz="0" izz="2.73e-05"/>
    </inertial>
    <collision>
      <origin xyz="0.03495 0 0"/><geometry><box size="0.0699 0.02 0.022"/></geometry>
    </collision>
  </link>

  <joint name="finger1_2" type="revolute">
    <parent link="finger1_proximal"/><child link="finger1_distal"/>
    <origin xyz="0.0699 0.003 0" rpy="0 0 0.7853981633974483"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="0.838" velocity="2" effort="5"/>
    <mimic joint="finger1_1" multiplier="0.3333333333333333"/>
  </joint>
  <link name="finger1_distal">
    <inertial>
      <origin xyz="0.029 0 0"/><mass value="0.041"/>
      <inertia ixx="2.76e-06" ixy="0" ixz="0" iyy="1.31e-05" iyz="0" izz="1.26e-05"/>
    </inertial>
    <collision>
      <origin xyz="0.029 0 0"/><geometry><box size="0.058 0.018 0.022"/></geometry>
    </collision>
  </link>

  <joint name="hand_spread_mirror" type="revolute">
    <parent link="palm"/><child link="finger2_base"/>
    <origin xyz="0.025 0 0.0415" rpy="0 0 -1.5707963267948966"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="3.141592653589793" velocity="2" effort="5"/>
    <mimic joint="hand_spread"/>
  </joint>
  <link name="finger2_base">
    <inertial>
      <origin xyz="0.025 0 0.015"/><mass value="0.141"/>
      <inertia ixx="2.61e-05" ixy="0" ixz="0" iyy="7.64e-05" iyz="0" izz="6.49e-05"/>
    </inertial>
  </link>

  <joint name="finger2_1" type="revolute">
    <parent link="finger2_base"/><child link="finger2_proximal"/>
    <origin xyz="0.05 0 0.0339" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="2.443" velocity="2" effort="5"/>
  </joint>
  <link name="finger2_proximal">
    <inertial>
      <origin xyz="0.03495 0 0"/><mass value="0.062"/>
      <inertia ixx="4.57e-06" ixy="0" ixz="0" iyy="2.77e-05" iyz="0" izz="2.73e-05"/>
    </inertial>
    <collision>
      <origin xyz="0.03495 0 0"/><geometry><box size="0.0699 0.02 0.022"/></geometry>
    </collision>
  </link>

  <joint name="finger2_2" type="revolute">
    <parent link="finger2_proximal"/><child link="finger2_distal"/>
    <origin xyz="0.0699 0.003 0" rpy="0 0 0.7853981633974483"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="0.838" velocity="2" effort="5"/>
    <mimic joint="finger2_1" multiplier="0.3333333333333333"/>
  </joint>
  <link name="finger2_distal">
    <inertial>
      <origin xyz="0.029 0 0"/><mass value="0.041"/>
      <inertia ixx="2.76e-06" ixy="0" ixz="0" iyy="1.31e-05" iyz="0" izz="1.26e-05"/>
    </inertial>
    <collision>
      <origin xyz="0.029 0 0"/><geometry><box size="0.058 0.018 0.022"/></geometry>
    </collision>
  </link>

  <joint name="finger3_1" type="revolute">
    <parent link="palm"/><child link="finger3_proximal"/>
    <origin xyz="0 0.05 0.0754" rpy="1.5707963267948966 0 1.5707963267948966"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="2.443" velocity="2" effort="5"/>
  </joint>
  <link name="finger3_proximal">
    <inertial>
      <origin xyz="0.03495 0 0"/><mass value="0.062"/>
      <inertia ixx="4.57e-06" ixy="0" ixz="0" iyy="2.77e-05" iyz="0" izz="2.73e-05"/>
    </inertial>
    <collision>
      <origin xyz="0.03495 0 0"/><geometry><box size="0.0699 0.02 0.022"/></geometry>
    </collision>
  </link>

  <joint name="finger3_2" type="revolute">
    <parent link="finger3_proximal"/><child link="finger3_distal"/>
    <origin xyz="0.0699 0.003 0" rpy="0 0 0.7853981633974483"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="0.838" velocity="2" effort="5"/>
    <mimic joint="finger3_1" multiplier="0.3333333333333333"/>
  </joint>
  <link name="finger3_distal">
    <inertial>
      <origin xyz="0.029 0 0"/><mass value="0.041"/>
      <inertia ixx="2.76e-06" ixy="0" ixz="0" iyy="1.31e-05" iyz="0" izz="1.26e-05"/>
    </inertial>
    <collision>
      <origin xyz="0.029 0 0"/><geometry><box size="0.058 0.018 0.022"/></geometry>
    </collision>
  </link>
</robot>
