<?xml version="1.0"?>
<!--
  Barrett WAM with seven joints, upright at zero. The DH table, masses and centres of mass are
  those of libbarrett, and the limits those of the ROS package barrett_model. Inertias are those of
  simple shapes. Link i has the z axis of DH frame i - 1 and the x axis of DH frame i.
  The base's mass is an estimate.
-->
<robot name="wam">
  <link name="base">
    <inertial>
      <origin xyz="0 0 0.08"/><mass value="9.97"/>
      <inertia ixx="0.0864" ixy="0" ixz="0" iyy="0.129" iyz="0" izz="0.173"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.08"/><geometry><box size="0.36 0.28 0.16"/></geometry>
    </collision>
  </link>

  <joint name="arm_1" type="revolute">
    <parent link="base"/><child link="arm_1"/>
    <origin xyz="0 0 0.346"/><axis xyz="0 0 1"/>
    <limit lower="-2.6" upper="2.6" velocity="2" effort="60"/>
  </joint>
  <link name="arm_1">
    <inertial>
      <origin xyz="-0.0044 -0.0007 -0.1219"/><mass value="10.768"/>
      <inertia ixx="0.116" ixy="0" ixz="0" iyy="0.116" iyz="0" izz="0.106"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.05"/><geometry><capsule radius="0.09" length="0.1"/></geometry>
    </collision>
  </link>

  <joint name="arm_2" type="revolute">
    <parent link="arm_1"/><child link="arm_2"/>
    <origin rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-1.985" upper="1.985" velocity="2" effort="60"/>
  </joint>
  <link name="arm_2">
    <inertial>
      <origin xyz="-0.0024 -0.0154 0.0311"/><mass value="3.875"/>
      <inertia ixx="0.0161" ixy="0" ixz="0" iyy="0.0161" iyz="0" izz="0.0157"/>
    </inertial>
  </link>

  <joint name="arm_3" type="revolute">
    <parent link="arm_2"/><child link="arm_3"/>
    <origin xyz="0 -0.55 0" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-2.8" upper="2.8" velocity="2" effort="45"/>
  </joint>
  <link name="arm_3">
    <inertial>
      <origin xyz="0.0067 0 -0.2075"/><mass value="1.802"/>
      <inertia ixx="0.0463" ixy="0" ixz="0" iyy="0.0463" iyz="0" izz="0.00182"/>
    </inertial>
    <collision>
      <origin xyz="0 0 -0.21"/><geometry><capsule radius="0.045" length="0.38"/></geometry>
    </collision>
  </link>

  <joint name="arm_4" type="revolute">
    <parent link="arm_3"/><child link="arm_4"/>
    <origin xyz="0.045 0 0" rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-0.9" upper="3.141592653589793" velocity="2" effort="30"/>
  </joint>
  <link name="arm_4">
    <inertial>
      <origin xyz="-0.0395 -0.1193 0.0001"/><mass value="2.173"/>
      <inertia ixx="0.0138" ixy="0" ixz="0" iyy="0.0022" iyz="0" izz="0.0138"/>
    </inertial>
    <collision>
      <origin xyz="-0.045 -0.13 0" rpy="1.5707963267948966 0 0"/><geometry><capsule radius="0.045" length="0.22"/></geometry>
    </collision>
  </link>

  <joint name="arm_5" type="revolute">
    <parent link="arm_4"/><child link="arm_5"/>
    <origin xyz="-0.045 -0.3 0" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-4.55" upper="1.25" velocity="2" effort="10"/>
  </joint>
  <link name="arm_5">
    <inertial>
      <origin xyz="0.0001 0.0015 -0.0289"/><mass value="0.357"/>
      <inertia ixx="0.000288" ixy="0" ixz="0" iyy="0.000288" iyz="0" izz="0.000361"/>
    </inertial>
  </link>

  <joint name="arm_6" type="revolute">
    <parent link="arm_5"/><child link="arm_6"/>
    <origin rpy="-1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" velocity="2" effort="10"/>
  </joint>
  <link name="arm_6">
    <inertial>
      <origin xyz="-0.0001 -0.0242 -0.0169"/><mass value="0.409"/>
      <inertia ixx="0.00033" ixy="0" ixz="0" iyy="0.000414" iyz="0" izz="0.00033"/>
    </inertial>
    <collision>
      <origin xyz="0 -0.0075 0" rpy="1.5707963267948966 0 0"/><geometry><capsule radius="0.045" length="0.015"/></geometry>
    </collision>
  </link>

  <joint name="arm_7" type="revolute">
    <parent link="arm_6"/><child link="arm_7"/>
    <origin xyz="0 -0.0609 0" rpy="1.5707963267948966 0 0"/><axis xyz="0 0 1"/>
    <limit lower="-3" upper="3" velocity="2" effort="10"/>
  </joint>
  <link name="arm_7">
    <inertial>
      <origin xyz="0.0001 0.0001 -0.0034"/><mass value="0.075"/>
      <inertia ixx="3.86e-05" ixy="0" ixz="0" iyy="3.86e-05" iyz="0" izz="7.59e-05"/>
    </inertial>
  </link>

  <joint name="flange_mount" type="fixed">
    <parent link="arm_7"/><child link="flange"/>
  </joint>
  <link name="flange"/>
</robot>
