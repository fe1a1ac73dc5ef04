<?xml version="1.0"?>
<!--
  Schunk SDH. At zero the fingers point along z and two of them oppose the thumb; a link closes
  towards its own +x. Sizes and masses are those of the ROS package schunk_description, and the
  speeds the defaults of SDHLibrary. Torques are estimates, and inertias those of the shapes.
-->
<robot name="sdh">
  <link name="palm">
    <inertial>
      <origin xyz="0 0 0.03725"/><mass value="1.076"/>
      <inertia ixx="0.00147" ixy="0" ixz="0" iyy="0.00147" iyz="0" izz="0.00194"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.03725"/><geometry><cylinder radius="0.06" length="0.0745"/></geometry>
    </collision>
  </link>

  <joint name="thumb_1" type="revolute">
    <parent link="palm"/><child link="thumb_proximal"/>
    <origin xyz="-0.0381 0 0.091"/><axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="1.75" effort="2.1"/>
  </joint>
  <link name="thumb_proximal">
    <inertial>
      <origin xyz="0 0 0.04325"/><mass value="0.167"/>
      <inertia ixx="0.000115" ixy="0" ixz="0" iyy="0.000115" iyz="0" izz="2.18e-05"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.04325"/><geometry><box size="0.028 0.028 0.0865"/></geometry>
    </collision>
  </link>

  <joint name="thumb_2" type="revolute">
    <parent link="thumb_proximal"/><child link="thumb_distal"/>
    <origin xyz="0 0 0.0865"/><axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="1.75" effort="1.4"/>
  </joint>
  <link name="thumb_distal">
    <inertial>
      <origin xyz="0 0 0.03425"/><mass value="0.093"/>
      <inertia ixx="4.24e-05" ixy="0" ixz="0" iyy="4.24e-05" iyz="0" izz="1.22e-05"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.03425"/><geometry><box size="0.028 0.028 0.0685"/></geometry>
    </collision>
  </link>

  <joint name="hand_spread" type="revolute">
    <parent link="palm"/><child link="finger1_base"/>
    <origin xyz="0.01905 0.033 0.0745" rpy="0 0 3.141592653589793"/><axis xyz="0 0 1"/>
    <limit lower="0" upper="1.5707963267948966" velocity="1.4" effort="2.1"/>
  </joint>
  <link name="finger1_base">
    <inertial>
      <origin xyz="0 0 0.00825"/><mass value="0.047"/>
      <inertia ixx="4.14e-06" ixy="0" ixz="0" iyy="4.14e-06" iyz="0" izz="6.14e-06"/>
    </inertial>
  </link>

  <joint name="finger1_1" type="revolute">
    <parent link="finger1_base"/><child link="finger1_proximal"/>
    <origin xyz="0 0 0.0165"/><axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="1.75" effort="2.1"/>
  </joint>
  <link name="finger1_proximal">
    <inertial>
      <origin xyz="0 0 0.04325"/><mass value="0.167"/>
      <inertia ixx="0.000115" ixy="0" ixz="0" iyy="0.000115" iyz="0" izz="2.18e-05"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.04325"/><geometry><box size="0.028 0.028 0.0865"/></geometry>
    </collision>
  </link>

  <joint name="finger1_2" type="revolute">
    <parent link="finger1_proximal"/><child link="finger1_distal"/>
    <origin xyz="0 0 0.0865"/><axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="1.75" effort="1.4"/>
  </joint>
  <link name="finger1_distal">
    <inertial>
      <origin xyz="0 0 0.03425"/><mass value="0.093"/>
      <inertia ixx="4.24e-05" ixy="0" ixz="0" iyy="4.24e-05" iyz="0" izz="1.22e-05"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.03425"/><geometry><box size="0.028 0.028 0.0685"/></geometry>
    </collision>
  </link>

  <joint name="hand_spread_mirror" type="revolute">
    <parent link="palm"/><child link="finger2_base"/>
    <origin xyz="0.01905 -0.033 0.0745" rpy="0 0 3.141592653589793"/><axis xyz="0 0 -1"/>
    <limit lower="0" upper="1.5707963267948966" velocity="1.4" effort="2.1"/>
    <mimic joint="hand_spread"/>
  </joint>
  <link name="finger2_base">
    <inertial>
      <origin xyz="0 0 0.00825"/><mass value="0.047"/>
      <inertia ixx="4.14e-06" ixy="0" ixz="0" iyy="4.14e-06" iyz="0" izz="6.14e-06"/>
    </inertial>
  </link>

  <joint name="finger2_1" type="revolute">
    <parent link="finger2_base"/><child link="finger2_proximal"/>
    <origin xyz="0 0 0.0165"/><axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="1.75" effort="2.1"/>
  </joint>
  <link name="finger2_proximal">
    <inertial>
      <origin xyz="0 0 0.04325"/><mass value="0.167"/>
      <inertia ixx="0.000115" ixy="0" ixz="0" iyy="0.000115" iyz="0" izz="2.18e-05"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.04325"/><geometry><box size="0.028 0.028 0.0865"/></geometry>
    </collision>
  </link>

  <joint name="finger2_2" type="revolute">
    <parent link="finger2_proximal"/><child link="finger2_distal"/>
    <origin xyz="0 0 0.0865"/><axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="1.75" effort="1.4"/>
  </joint>
  <link name="finger2_distal">
    <inertial>
      <origin xyz="0 0 0.03425"/><mass value="0.093"/>
      <inertia ixx="4.24e-05" ixy="0" ixz="0" iyy="4.24e-05" iyz="0" izz="1.22e-05"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.03425"/><geometry><box size="0.028 0.028 0.0685"/></geometry>
    </collision>
  </link>
</robot>
